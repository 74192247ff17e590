package bio.lode.app.studio.pathways;

import bio.lode.app.browsing.PathwaySummary;
import bio.lode.app.studio.CorpusBranch;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.packaging.CorpusPackage;
import bio.lode.corpus.packaging.PackageKind;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;

/** How other pages and lists point to a pathway. */
public final class PathwayLinks {
    private PathwayLinks() {}

    static Anchor to(CorpusBranch place, CorpusPackage pathway) {
        return place.link(pathway.name(), "pathways", pathway.id());
    }

    /** A line of a list, with its size. */
    static Div line(CorpusBranch place, PathwaySummary summary) {
        Span name = new Span(to(place, summary.pathway()));
        if (summary.pathway().kind() == PackageKind.COLLECTION) {
            name.add(new Text(" "), Parts.styled(new Span("collection"), "chip", "kind-pathway"));
        }
        return Parts.styled(new Div(name, Parts.styled(Parts.muted(summary.size()), "at-end")), "pathway-line");
    }

    /** "In A, B"; hidden if there are none. */
    public static Div holding(CorpusBranch place, List<CorpusPackage> pathways) {
        Div row = Parts.row(Parts.muted("In"));
        pathways.forEach(pathway -> row.add(to(place, pathway)));
        row.setVisible(!pathways.isEmpty());
        return row;
    }
}
