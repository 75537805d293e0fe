package dev.morse.internal.run;

/** What a step found. */
public interface Piece {
    /** The stored form, which starts with its format version. */
    byte[] bytes();

    /** Makes it part of its computation. Call it once, while no step of that computation is running. */
    void commit();
}
