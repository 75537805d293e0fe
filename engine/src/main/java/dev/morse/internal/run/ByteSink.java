package dev.morse.internal.run;

import dev.morse.internal.field.Field;
import dev.morse.internal.field.PrimeField;
import dev.morse.internal.field.Rational;
import dev.morse.internal.field.RationalField;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes the variable-length integers that stored pieces and blocks are made of. */
public final class ByteSink {
    private byte[] bytes = new byte[64];
    private int size;

    /** Seven bits a byte, low bits first. */
    public ByteSink natural(long value) {
        if (size + 10 > bytes.length) {
            bytes = Arrays.copyOf(bytes, (int) Math.min(Integer.MAX_VALUE - 8, 2L * bytes.length));
        }
        long rest = value;
        while ((rest & ~0x7FL) != 0) {
            bytes[size++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[size++] = (byte) rest;
        return this;
    }

    public ByteSink integer(long value) {
        return natural(value << 1 ^ value >> 63);
    }

    public ByteSink naturals(int[] values) {
        natural(values.length);
        for (int value : values) {
            natural(value);
        }
        return this;
    }

    public ByteSink raw(byte[] values) {
        natural(values.length);
        if (size + values.length > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + values.length, 2 * bytes.length));
        }
        System.arraycopy(values, 0, bytes, size, values.length);
        size += values.length;
        return this;
    }

    public ByteSink text(String value) {
        return raw(value.getBytes(StandardCharsets.UTF_8));
    }

    /** A tag and the value: an even tag is a small integer itself, and 1 announces numerator and denominator. */
    public ByteSink rational(Rational value) {
        if (value.isInteger() && value.numerator().bitLength() < 60) {
            return integer(2 * value.numerator().longValue());
        }
        return integer(1)
                .raw(value.numerator().toByteArray())
                .raw(value.denominator().toByteArray());
    }

    /** The same bytes as {@link #rational} of its value. */
    public ByteSink element(Field field, int code) {
        if (field instanceof PrimeField prime) {
            return integer(2L * prime.centered(code));
        }
        return RationalField.isSmall(code) ? integer(2L * code) : rational(field.value(code));
    }

    public byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }
}
