package bio.lode.app.studio.protein;

import bio.lode.app.report.Counted;
import bio.lode.app.studio.parts.PageWords;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.transfer.TransferReport;
import bio.lode.corpus.transfer.TransferReport.Fate;
import bio.lode.corpus.transfer.TransferReport.Item;
import bio.lode.corpus.transfer.TransferReport.Place;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** What a transfer would copy and leave out, and where its residues and parts would lie. */
final class TransferPreview extends Div {
    private final Set<String> excluded;
    private final Consumer<Set<String>> again;

    /** It asks for another preview, with the ids of the nuggets to exclude, whenever those change. */
    TransferPreview(TransferReport report, Set<String> excluded, Consumer<Set<String>> again, Runnable store) {
        this.excluded = excluded;
        this.again = again;
        addClassName("stack");
        int copies = report.items(Fate.COPIED).size();
        Div summary = Parts.row(new H2(report.proteins().get(0).toString()));
        summary.add(Parts.styled(
                copies == 0
                        ? Parts.muted("There is nothing to copy.")
                        : Parts.primary("Copy " + Counted.of(copies, "interaction"), store),
                "at-end"));
        add(summary);
        if (!report.warnings().isEmpty()) {
            Div callout = Parts.styled(new Div(), "callout", "warning");
            report.warnings().forEach(warning -> callout.add(new Div(PageWords.sentence(warning))));
            add(callout);
        }
        Div interactions = Parts.stack();
        Div places = Parts.stack();
        list(interactions, "To be copied", report.items(Fate.COPIED), this::copy);
        list(interactions, "Left out", report.items(Fate.LEFT_OUT), this::leftOut);
        list(interactions, "Known already", report.items(Fate.KNOWN), item -> new ListItem(item.detail()));
        list(
                places,
                "Partners replaced",
                report.proteins().stream().skip(1).toList(),
                pair -> new ListItem(pair.toString()));
        list(
                places,
                "Not conserved",
                report.places().stream().filter(place -> place.target() == null).toList(),
                TransferPreview::place);
        list(
                places,
                "Conserved",
                report.places().stream().filter(place -> place.target() != null).toList(),
                TransferPreview::place);
        if (report.places().stream().anyMatch(place -> place.detail().contains("["))) {
            places.add(
                    Parts.muted(
                            "The letters show a residue, in brackets, among its neighbours: first here, then in the other protein."));
        }
        add(Parts.styled(new Div(interactions, places), "split"));
    }

    private static <T> void list(Div column, String heading, List<T> items, Function<T, ListItem> line) {
        if (!items.isEmpty()) {
            UnorderedList list = Parts.styled(new UnorderedList(), "lines", "scrolling");
            items.forEach(item -> list.add(line.apply(item)));
            column.add(Parts.card(heading + " (" + items.size() + ")", list));
        }
    }

    private ListItem copy(Item item) {
        return line(item.detail(), "from: " + item.sentence(), Parts.quiet("Leave out", () -> toggle(item)));
    }

    private ListItem leftOut(Item item) {
        return excluded.contains(item.nugget())
                ? line(item.sentence(), "because " + item.detail(), Parts.quiet("Put back", () -> toggle(item)))
                : line(item.sentence(), "because " + item.detail());
    }

    private static ListItem place(Place place) {
        return line(place.source() + (place.target() == null ? "" : " → " + place.target()), place.detail());
    }

    private static ListItem line(String text, String detail, Component... actions) {
        ListItem line = new ListItem(new Div(new Div(text), Parts.muted(detail)));
        line.add(actions);
        return line;
    }

    private void toggle(Item item) {
        Set<String> changed = new HashSet<>(excluded);
        if (!changed.remove(item.nugget())) {
            changed.add(item.nugget());
        }
        again.accept(changed);
    }
}
