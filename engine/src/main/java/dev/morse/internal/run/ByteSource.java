package dev.morse.internal.run;

import dev.morse.internal.field.Field;
import dev.morse.internal.field.Rational;
import dev.morse.internal.field.RationalField;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

/** Reads what a {@link ByteSink} wrote. */
public final class ByteSource {
    private final byte[] bytes;
    private int position;

    public ByteSource(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Reads the version in front of stored bytes, and refuses any other than this. */
    public static ByteSource ofVersion(int version, byte[] bytes) {
        ByteSource source = new ByteSource(bytes);
        long found = source.natural();
        if (found != version) {
            throw new IllegalStateException("stored in format " + found + ", which this version of Morse cannot read");
        }
        return source;
    }

    public long natural() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[position++];
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    /** A natural number that fits an int. */
    public int count() {
        return Math.toIntExact(natural());
    }

    public long integer() {
        long coded = natural();
        return coded >>> 1 ^ -(coded & 1);
    }

    public int[] naturals() {
        int[] values = new int[count()];
        for (int k = 0; k < values.length; k++) {
            values[k] = count();
        }
        return values;
    }

    public byte[] raw() {
        int length = count();
        Objects.checkFromIndexSize(position, length, bytes.length);
        position += length;
        return Arrays.copyOfRange(bytes, position - length, position);
    }

    public String text() {
        return new String(raw(), StandardCharsets.UTF_8);
    }

    public int element(Field field) {
        long tag = integer();
        if (tag == 1) {
            return field.of(rational(tag));
        }
        return field instanceof RationalField rationals
                ? rationals.of(tag / 2)
                : Math.floorMod(tag / 2, field.characteristic());
    }

    public Rational rational() {
        return rational(integer());
    }

    private Rational rational(long tag) {
        return tag == 1 ? Rational.of(new BigInteger(raw()), new BigInteger(raw())) : Rational.of(tag / 2);
    }
}
