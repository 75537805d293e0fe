package dev.morse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.morse.TateResolution.Element;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TateResolutionTest {
    private static final List<String> RINGS = List.of(
            "QQ[x,y,z]/(x^2*y - y^3, z^3 + x*y*z)",
            "ZZ/2[x,y,z]/(x^2 + y*z, y^2 + x*z, z^3)",
            "ZZ/3[x,y,z]/(x^3, y^2 - x*z)",
            "QQ[x,y,z]/(y^2 - x^3 - x^2, z^2 - 1/2*x*y)");
    private static final List<String> SCALARS = List.of("1", "x", "y - 2*z", "1 + x*z", "y^2");

    /** A random element of one homological degree. */
    private static Element element(TateResolution tate, int degree, Random random) {
        Element sum = tate.scalar("0");
        for (int terms = 0; terms < 3; terms++) {
            Element term = tate.scalar(SCALARS.get(random.nextInt(5)), SCALARS.get(random.nextInt(5)));
            for (int left = degree; left > 0; ) {
                int power = random.nextInt(left / 2 + 1);
                term = term.times(
                        power == 0
                                ? tate.e(1 + random.nextInt(3))
                                : tate.t(1 + random.nextInt(tate.relations()), power));
                left -= Math.max(1, 2 * power);
            }
            sum = sum.plus(term);
        }
        return sum;
    }

    @Property(tries = 150, seed = "1")
    void theProductObeysLeibnizAndIsAssociativeAndGradedCommutative(
            @ForAll @IntRange(max = 3) int ring,
            @ForAll boolean bimodule,
            @ForAll @IntRange(max = 5) int p,
            @ForAll @IntRange(max = 5) int q,
            @ForAll long seed) {
        TateResolution tate =
                bimodule ? TateResolution.ofBimodule(RINGS.get(ring)) : TateResolution.ofField(RINGS.get(ring));
        Random random = new Random(seed);
        Element a = element(tate, p, random);
        Element b = element(tate, q, random);
        Element c = element(tate, 2, random);
        Element second = a.times(b.differential());
        Element first = a.differential().times(b);
        assertThat(a.times(b).differential()).isEqualTo(p % 2 == 0 ? first.plus(second) : first.minus(second));
        assertThat(a.differential().differential().isZero()).isTrue();
        assertThat(a.times(b)).isEqualTo(b.times(a).times(tate.scalar(p * q % 2 == 0 ? "1" : "-1")));
        assertThat(a.times(b).times(c)).isEqualTo(a.times(b.times(c)));
    }

    @Test
    void dividedPowersMultiplyByBinomialCoefficients() {
        TateResolution tate = TateResolution.ofField("QQ[x,y]/(x^2, y^3)");
        assertThat(tate.t(1, 1).times(tate.t(1, 2))).hasToString("3*t1^(3)");
        assertThat(tate.e(2).times(tate.e(1))).hasToString("-e1*e2");
        TateResolution binary = TateResolution.ofField("ZZ/2[x]/(x^2)");
        assertThat(binary.t(1, 1).times(binary.t(1, 1)).isZero()).isTrue();
        assertThat(binary.t(1, 2).differential()).hasToString("x*e1*t1");
    }

    @Test
    void eachTermOfARelationGoesToItsLastVariableTheLeadingTermToo() {
        TateResolution tate = TateResolution.ofField("QQ[x,y,z]/(x^3 + 2*x*y^2 - x*y*z)");
        assertThat(tate.t(1, 1).differential()).hasToString("x^2*e1 + 2*x*y*e2 - x*y*e3");
    }

    @Test
    void theBimoduleDifferentialHasDividedDifferences() {
        TateResolution tate = TateResolution.ofBimodule("QQ[x,y]/(x^2*y)");
        assertThat(tate.e(1).differential()).hasToString("(x|1) - (1|x)");
        assertThat(tate.t(1, 1).differential()).hasToString("(x|y)*e1 + (1|x*y)*e1 + (x^2|1)*e2");
    }

    @Test
    void misuseIsExplained() {
        TateResolution tate = TateResolution.ofField("QQ[x]/(x^2, x^3)");
        assertThatThrownBy(() -> tate.t(2, 1)).hasMessageContaining("there is no t2");
        assertThatThrownBy(() -> tate.e(1).plus(TateResolution.ofField("QQ[x]").e(1)))
                .hasMessageContaining("different resolutions");
    }
}
