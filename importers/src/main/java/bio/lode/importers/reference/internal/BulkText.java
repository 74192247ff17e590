package bio.lode.importers.reference.internal;

import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.input.Document;
import bio.lode.importers.input.Place;
import bio.lode.importers.table.internal.Row;
import bio.lode.importers.table.internal.Table;
import bio.lode.importers.text.internal.MeteredReader;
import java.io.BufferedReader;
import java.util.Iterator;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Streams the lines or rows of a bulk file, and gives a reader's {@link MalformedException} its place. */
public final class BulkText {
    private static final int LONGEST_LINE = 1_000_000;

    private BulkText() {}

    /** Leaves out blank lines. */
    public static void forEachLine(Document document, Consumer<String> reader, Runnable end) {
        readLines(document, lines -> {
            lines.forEachRemaining(reader);
            end.run();
        });
    }

    /** For a reader that pulls its lines. A fault is placed at the last one that has been read. */
    public static void readLines(Document document, Consumer<Iterator<String>> reader) {
        MeteredReader text = new MeteredReader(document.text(), "line", LONGEST_LINE, MalformedException::new);
        AtomicLong number = new AtomicLong();
        Iterator<String> lines = new BufferedReader(text)
                .lines()
                .map(line -> {
                    text.restart();
                    number.incrementAndGet();
                    // Files that were joined keep their byte-order marks.
                    return line.startsWith("\uFEFF") ? line.substring(1) : line;
                })
                .filter(line -> !line.isBlank())
                .map(NearWords::plainLetters)
                .iterator();
        MalformedException.at(
                () -> new Place(document.name(), 0, number.get() + (text.isOverrun() ? 1 : 0)),
                () -> reader.accept(lines));
    }

    /** Refuses a row that is shorter than so many cells, or longer than the table. */
    public static void forEachRow(Document document, Table table, int cells, Consumer<Row> reader) {
        int most = table.header().row().cells().size();
        table.forEachRow(row -> MalformedException.at(() -> new Place(document.name(), 0, row.line()), () -> {
            if (row.width() < cells || row.width() > most) {
                throw new MalformedException("the row has %d cells, and the table %d".formatted(row.width(), most));
            }
            reader.accept(row);
        }));
    }
}
