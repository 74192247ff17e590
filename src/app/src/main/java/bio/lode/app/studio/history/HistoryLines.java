package bio.lode.app.studio.history;

import bio.lode.app.store.history.CommitInfo;
import bio.lode.app.studio.CorpusBranch;
import bio.lode.app.studio.parts.PagedLines;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.history.Difference;
import bio.lode.engine.hierarchy.GraphId;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Map;

/** Commits and differences as lines of a page. */
final class HistoryLines {
    private HistoryLines() {}

    static Anchor linkTo(CorpusBranch place, CommitInfo commit) {
        return place.link(commit.headline(), "history", commit.shortId());
    }

    static String byline(CommitInfo commit) {
        return commit.author() + " · " + Parts.time(commit.time()) + " · " + commit.shortId();
    }

    static Component of(CorpusBranch place, List<Difference> differences, String ifNone) {
        if (differences.isEmpty()) {
            return Parts.muted(ifNone);
        }
        PagedLines<Difference> lines =
                new PagedLines<>("Search the changes", one -> of(place, one), Difference::toString);
        lines.show(differences);
        return lines;
    }

    private static Component of(CorpusBranch place, Difference difference) {
        Div line = Parts.styled(
                new Div(new Div(new Div(difference.subject()), Parts.muted(String.join(", ", difference.changes())))),
                "entry");
        difference.nuggets().stream()
                .map(GraphId::name)
                .sorted()
                .findFirst()
                .ifPresent(id -> line.add(Parts.styled(
                        new Anchor(place.address(Map.of("nugget", id), "history"), "Its history"), "button", "quiet")));
        return line;
    }
}
