import dev.morse.Answer;
import dev.morse.Morse;

public class Fibonacci {
    public static void main(String[] arguments) {
        Answer answer = Morse.resolve("QQ[x,y]/(x^2, x*y)").length(10).run();
        System.out.println("dim Tor_10 = " + answer.total(10));
        System.out.print(answer.format("csv"));
    }
}
