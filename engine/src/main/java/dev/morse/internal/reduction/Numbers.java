package dev.morse.internal.reduction;

import dev.morse.InputException;
import dev.morse.internal.field.Rational;
import dev.morse.internal.notation.Notation;
import dev.morse.internal.presentation.FreeRing;
import dev.morse.internal.presentation.Word;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** ZZ, QQ or ZZ/p. Most weights are 1 or -1, and those cost no arithmetic. */
final class Numbers implements Scalars<Rational> {
    private final FreeRing field;
    private final boolean integers;
    private final Rational minusOne;

    private Numbers(int characteristic, boolean integers) {
        this.field = new FreeRing(characteristic, true, List.of(), List.of());
        this.integers = integers;
        minusOne = field.scalar(Rational.of(-1));
    }

    static Numbers integers() {
        return new Numbers(0, true);
    }

    static Numbers field(int characteristic) {
        return new Numbers(characteristic, false);
    }

    @Override
    public String name() {
        return integers ? "ZZ" : field.fieldText();
    }

    @Override
    public Rational parse(String text) {
        if (text.equals("1") || text.equals("-1")) {
            return text.length() == 1 ? Rational.ONE : minusOne;
        }
        Rational value = Notation.polynomial(field, text).terms().getOrDefault(Word.EMPTY, Rational.ZERO);
        if (integers && !value.isInteger()) {
            throw new InputException(value + " is not in ZZ; use the ring QQ for fractions");
        }
        return value;
    }

    @Override
    public String text(Rational value) {
        return value.equals(Rational.ONE) ? "1" : value.equals(minusOne) ? "-1" : value.toString();
    }

    @Override
    public boolean isZero(Rational value) {
        return value.isZero();
    }

    @Override
    public Rational add(Rational a, Rational b) {
        return reduced(a.add(b));
    }

    @Override
    public Rational multiply(Rational a, Rational b) {
        if (a.equals(Rational.ONE) || b.equals(Rational.ONE)) {
            return a.equals(Rational.ONE) ? b : a;
        }
        return a.equals(minusOne) ? negate(b) : reduced(a.multiply(b));
    }

    @Override
    public Rational negate(Rational value) {
        return value.equals(Rational.ONE) ? minusOne : value.equals(minusOne) ? Rational.ONE : reduced(value.negate());
    }

    private Rational reduced(Rational value) {
        int p = field.characteristic();
        if (p == 0 || !value.isInteger()) {
            return field.scalar(value);
        }
        // Residues have 31 bits, so their sums and products fit a long.
        int residue = Math.floorMod(value.numerator().longValueExact(), p);
        return Rational.of(residue > p / 2 ? residue - p : residue);
    }

    @Override
    public @Nullable Rational inverse(Rational value) {
        if (value.equals(Rational.ONE) || value.equals(minusOne)) {
            return value;
        }
        return integers || value.isZero() ? null : reduced(value.inverse());
    }
}
