package dev.morse.internal.jobs.codec;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;

/** A part of a piece or a block as it is stored: compressed, if it is long enough for that to pay. */
public record Packed(byte[] bytes, boolean compressed) {
    private static final int WORTH_COMPRESSING = 16 << 10;

    /** The fastest level costs less than the database would spend on the bytes that it saves. */
    private static final int LEVEL = 1;

    public static Packed of(byte[] plain) {
        if (plain.length < WORTH_COMPRESSING) {
            return new Packed(plain, false);
        }
        try (ZstdCompressCtx context = new ZstdCompressCtx()) {
            return new Packed(context.setLevel(LEVEL).setChecksum(true).compress(plain), true);
        }
    }

    /** Throws if a compressed part has been damaged. */
    public byte[] plain() {
        return compressed ? Zstd.decompress(bytes, Math.toIntExact(Zstd.getFrameContentSize(bytes))) : bytes;
    }
}
