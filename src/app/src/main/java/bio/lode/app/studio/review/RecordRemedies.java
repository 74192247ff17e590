package bio.lode.app.studio.review;

import static java.util.stream.Collectors.joining;

import bio.lode.app.editing.Reviews;
import bio.lode.app.studio.parts.FormDialog;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.interaction.Unplaced;
import bio.lode.corpus.internal.index.CorpusIndex;
import bio.lode.corpus.review.OpenRecord;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.textfield.TextField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The ways to take an unplaced record off the list. */
final class RecordRemedies {
    private static final int MOST_SENTENCES = 5;

    private final Reviews reviews;
    private final OpenRecord record;

    /** The fields in which the proteins of one blank are chosen. */
    private record Filling(String blank, CheckboxGroup<String> candidates, TextField others) {
        List<String> proteins() {
            return Stream.concat(
                            candidates.getValue().stream().sorted(),
                            Stream.of(others.getValue().split("[,;\\s\\p{Z}]+", 0))
                                    .filter(name -> !name.isEmpty()))
                    .toList();
        }
    }

    RecordRemedies(Reviews reviews, OpenRecord record) {
        this.reviews = reviews;
        this.record = record;
    }

    List<Remedy> all() {
        return List.of(new Remedy("Choose proteins", this::fill), new Remedy("Dismiss", this::dismiss));
    }

    private FormDialog fill(ReviewDesk desk) {
        List<Filling> fillings =
                record.unplaced().blanks().stream().map(this::fieldsOf).toList();
        List<String> alike = alike(desk);
        Checkbox everywhere = everywhere(alike);
        Div fields = Parts.styled(Parts.stack(), "fields");
        for (Filling filling : fillings) {
            fields.add(filling.candidates());
            List<String> all = filling.candidates().getListDataView().getItems().toList();
            if (all.size() > 2) {
                fields.add(Parts.row(Parts.quiet(
                        "Tick all " + all.size(), () -> filling.candidates().select(all))));
            }
            fields.add(filling.others());
        }
        Runnable save = () -> {
            Map<String, List<String>> proteins = new HashMap<>();
            fillings.forEach(filling -> proteins.put(filling.blank(), filling.proteins()));
            desk.saving().accept(() -> reviews.settle(desk.request(), chosen(everywhere, alike), proteins));
        };
        FormDialog dialog = new FormDialog("Which proteins are meant?", "Add", save, wouldAdd(), fields, everywhere);
        dialog.setWidth("42rem");
        return dialog;
    }

    private FormDialog dismiss(ReviewDesk desk) {
        List<String> alike = alike(desk);
        Checkbox everywhere = everywhere(alike);
        return new FormDialog(
                "Dismiss this record?",
                "Dismiss",
                () -> desk.saving().accept(() -> reviews.dismiss(desk.request(), chosen(everywhere, alike))),
                new Paragraph(record.unplaced().summary()),
                Parts.muted(
                        "It adds nothing, and does not come back with the next import. You can undo this in the history."),
                everywhere);
    }

    private Component wouldAdd() {
        UnorderedList list = Parts.firstOf(reviews.previewOf(record), MOST_SENTENCES);
        return new Div(
                Parts.muted(record.unplaced().summary()),
                Parts.styled(new Div(new Div("For each protein that you choose, this adds:"), list), "callout"));
    }

    private Filling fieldsOf(Unplaced.Blank blank) {
        Map<String, String> labels = new HashMap<>();
        blank.candidates().forEach(one -> labels.computeIfAbsent(one.id(), id -> reviews.labelOf(one)));
        CheckboxGroup<String> candidates = new CheckboxGroup<>(
                "Candidates for “" + blank.name() + "”",
                labels.entrySet().stream()
                        .sorted(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .toList());
        candidates.setItemLabelGenerator(id -> labels.getOrDefault(id, id));
        candidates.addClassNames("candidates", "bounded");
        candidates.setVisible(!labels.isEmpty());
        TextField others =
                new TextField((labels.isEmpty() ? "Proteins" : "Other proteins") + " for “" + blank.name() + "”");
        others.setHelperText("Gene symbols or UniProt accessions, with commas between them.");
        return new Filling(blank.name(), candidates, others);
    }

    /** The ids of the records that the same choice would settle, with this one's; or none. */
    private List<String> alike(ReviewDesk desk) {
        Set<String> blanks = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        record.unplaced().blanks().forEach(blank -> blanks.add(blank.name()));
        List<OpenRecord> open = desk.corpora()
                .indexed(desk.request().corpus(), desk.request().branch(), CorpusIndex::openRecords)
                .value();
        List<String> ids =
                Reviews.allWith(open, blanks).stream().map(OpenRecord::id).toList();
        return ids.contains(record.id()) ? ids : List.of();
    }

    private Checkbox everywhere(List<String> alike) {
        String blanks =
                record.unplaced().blanks().stream().map(Unplaced.Blank::name).collect(joining(" or "));
        Checkbox box = new Checkbox("Do the same for all " + alike.size() + " records of " + blanks);
        box.setVisible(alike.size() > 1);
        return box;
    }

    private List<String> chosen(Checkbox everywhere, List<String> alike) {
        return everywhere.getValue() ? alike : List.of(record.id());
    }
}
