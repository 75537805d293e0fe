package dev.morse.internal.format;

import dev.morse.internal.result.Result;
import dev.morse.internal.run.ByteSink;
import dev.morse.internal.run.ByteSource;
import dev.morse.internal.run.Control;
import dev.morse.internal.run.Piece;
import dev.morse.internal.run.Step;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A step whose piece is a whole result, stored as its JSON. */
public final class ResultStep implements Step {
    private static final int FORMAT = 1;

    private final String name;
    private final String title;
    private final Function<Control, Result> work;
    private @Nullable Result result;

    public ResultStep(String name, String title, Function<Control, Result> work) {
        this.name = name;
        this.title = title;
        this.work = work;
    }

    /** Null until the piece is committed. */
    public @Nullable Result result() {
        return result;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public long weight() {
        return 1;
    }

    @Override
    public Piece run(Control control) {
        return piece(work.apply(control));
    }

    @Override
    public Piece restore(byte[] bytes) {
        return piece(ResultReader.read(ByteSource.ofVersion(FORMAT, bytes).text()));
    }

    private Piece piece(Result found) {
        return Piece.of(
                () -> new ByteSink()
                        .natural(FORMAT)
                        .text(ResultJson.text(found))
                        .toBytes(),
                () -> result = found);
    }
}
