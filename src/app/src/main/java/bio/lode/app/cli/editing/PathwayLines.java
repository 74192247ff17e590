package bio.lode.app.cli.editing;

import bio.lode.app.browsing.PathwayContents;
import bio.lode.app.browsing.PathwaySummary;
import bio.lode.app.report.Descriptions;
import bio.lode.corpus.packaging.CorpusPackage;
import bio.lode.corpus.packaging.PackageKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Prints pathways and collections for people. */
final class PathwayLines {
    private static final int DEEPEST_INDENT = 20;

    private PathwayLines() {}

    static String inBrief(PathwaySummary summary) {
        CorpusPackage pathway = summary.pathway();
        return "%s  (%s%s)  %s"
                .formatted(
                        pathway.name(),
                        pathway.kind() == PackageKind.COLLECTION ? "collection: " : "",
                        summary.size(),
                        pathway.id());
    }

    /** Each under all that hold it. What lies in it is listed the first time only. */
    static List<String> tree(List<PathwaySummary> all) {
        record Row(PathwaySummary summary, int depth) {}
        Map<String, List<PathwaySummary>> children = new HashMap<>();
        Deque<Row> open = new ArrayDeque<>();
        for (PathwaySummary one : all) {
            one.pathway()
                    .parents()
                    .forEach(id -> children.computeIfAbsent(id, any -> new ArrayList<>())
                            .add(one));
            if (one.pathway().parents().isEmpty()) {
                open.add(new Row(one, 0));
            }
        }
        List<String> lines = new ArrayList<>();
        while (!open.isEmpty()) {
            Row row = open.pop();
            lines.add("  ".repeat(Math.min(row.depth, DEEPEST_INDENT)) + inBrief(row.summary));
            List<PathwaySummary> inner = Objects.requireNonNullElse(
                    children.remove(row.summary.pathway().id()), List.of());
            for (int i = inner.size() - 1; i >= 0; i--) {
                open.push(new Row(inner.get(i), row.depth + 1));
            }
        }
        return lines;
    }

    static List<String> inFull(PathwayContents contents) {
        CorpusPackage pathway = contents.summary().pathway();
        List<String> lines = new ArrayList<>(List.of(pathway.name()));
        Descriptions.field(lines, pathway.kind().toString(), List.of(pathway.id()));
        Descriptions.field(lines, "source", Stream.ofNullable(pathway.source()).toList());
        Descriptions.field(
                lines, "described as", Stream.ofNullable(pathway.description()).toList());
        Descriptions.field(lines, "in all", List.of(contents.summary().size()));
        Descriptions.field(
                lines,
                "lies in",
                contents.parents().stream().map(CorpusPackage::name).toList());
        Descriptions.field(
                lines,
                "holds",
                contents.children().stream().map(PathwayLines::inBrief).toList());
        Descriptions.field(
                lines,
                "proteins",
                contents.proteins().stream().map(Descriptions::inBrief).toList());
        Descriptions.field(
                lines,
                "interactions",
                contents.nuggets().stream().map(Descriptions::inBrief).toList());
        Descriptions.field(
                lines,
                "for review",
                contents.records().stream().map(Descriptions::inBrief).toList());
        return lines;
    }
}
