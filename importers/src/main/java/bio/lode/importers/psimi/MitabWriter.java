package bio.lode.importers.psimi;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.tables.internal.Tables;
import bio.lode.importers.input.ProteinDirectory;
import bio.lode.importers.psimi.internal.MitabLine;
import bio.lode.importers.psimi.internal.UnsayableException;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Writes a corpus as MITAB 2.7, one row for each piece of evidence. A nugget that MITAB cannot say in full is left out
 * and counted, since without one of its conditions it would be another fact.
 */
public final class MitabWriter {
    private final Corpus corpus;
    private final ProteinDirectory directory;
    private final Writer out;
    private final List<Omission> omissions = new ArrayList<>();
    private int nuggets;
    private int rows;
    private int rates;

    /** A nugget that was left out. The reason is one of a few fixed phrases, and names what MITAB cannot say. */
    public record Omission(String sentence, String reason) {}

    /**
     * What an export holds, and what it lacks.
     *
     * @param nuggets those that were written
     * @param lostRates how many of those have a rate, which was not written
     */
    public record Report(int nuggets, int rows, int lostRates, List<Omission> omissions) {
        public Report {
            omissions = List.copyOf(omissions);
        }

        public SortedMap<String, Integer> omissionsByReason() {
            SortedMap<String, Integer> counts = new TreeMap<>();
            omissions.forEach(omission -> counts.merge(omission.reason(), 1, Integer::sum));
            return counts;
        }
    }

    private MitabWriter(Corpus corpus, ProteinDirectory directory, Writer out) {
        this.directory = directory;
        this.corpus = corpus;
        this.out = out;
    }

    /**
     * Flushes the writer, but leaves it open.
     *
     * @param directory gives the proteins' organisms, which a corpus does not keep
     */
    public static Report write(Corpus corpus, ProteinDirectory directory, Writer out) throws IOException {
        MitabWriter writer = new MitabWriter(corpus, directory, out);
        out.write(MitabLine.header());
        for (Nugget nugget : corpus.nuggets()) {
            writer.write(nugget);
        }
        out.flush();
        return new Report(writer.nuggets, writer.rows, writer.rates, writer.omissions);
    }

    /** The statements of a nugget all say the same, so one that MITAB can say serves for those that it cannot. */
    private void write(Nugget nugget) throws IOException {
        Map<Evidence, MitabLine> lines = Tables.map();
        String obstacle = "contradictory conditions";
        for (Statement statement : nugget.contradictory() ? List.<Statement>of() : corpus.statementsOf(nugget)) {
            try {
                MitabLine line = MitabLine.of(statement.interaction());
                statement.evidence().forEach(evidence -> lines.putIfAbsent(evidence, line));
            } catch (UnsayableException e) {
                obstacle = e.reason();
            }
        }
        if (lines.isEmpty()) {
            omissions.add(new Omission(nugget.sentence(), obstacle));
            return;
        }
        MitabLine first = lines.values().iterator().next();
        for (Evidence evidence : nugget.evidence()) {
            out.write(lines.getOrDefault(evidence, first).text(nugget, evidence, directory));
            rows++;
        }
        nuggets++;
        rates += nugget.rate() == null ? 0 : 1;
    }
}
