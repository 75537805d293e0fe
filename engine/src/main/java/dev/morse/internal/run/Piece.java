package dev.morse.internal.run;

import java.util.function.Supplier;

/** What a step found. */
public interface Piece {
    /** The stored form, which starts with its format version. */
    byte[] bytes();

    /** Makes it part of its computation. Call it once, while no step of that computation is running. */
    void commit();

    static Piece of(Supplier<byte[]> bytes, Runnable commit) {
        return new Piece() {
            @Override
            public byte[] bytes() {
                return bytes.get();
            }

            @Override
            public void commit() {
                commit.run();
            }
        };
    }
}
