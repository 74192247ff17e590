package bio.lode.app.studio.pathways;

import bio.lode.app.browsing.IndexReader;
import bio.lode.app.editing.CorpusEdit;
import bio.lode.app.editing.PackageEdits;
import bio.lode.app.editing.PackageEdits.Chosen;
import bio.lode.app.editing.PackageEdits.Extent;
import bio.lode.app.studio.parts.FormDialog;
import bio.lode.app.studio.parts.Picker;
import bio.lode.corpus.internal.index.IndexedNugget;
import bio.lode.corpus.internal.index.IndexedProtein;
import bio.lode.corpus.packaging.CorpusPackage;
import bio.lode.corpus.packaging.PackageKind;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The forms by which a curator makes and changes pathways. Each is given what commits its edit. */
final class PathwayDialogs {
    private PathwayDialogs() {}

    /** The edit comes with the name that the new pathway has. */
    static void create(List<CorpusPackage> all, List<String> parents, BiConsumer<CorpusEdit, String> commit) {
        TextField name = name("");
        TextArea description = description("");
        RadioButtonGroup<PackageKind> kind = new RadioButtonGroup<>("Kind", PackageKind.values());
        kind.setValue(PackageKind.PATHWAY);
        kind.setHelperText("A collection is any set that you want to keep together. The two work alike.");
        Picker holders = holders(all, parents);
        Runnable action = () -> commit.accept(
                PackageEdits.create(
                        kind.getValue(), name.getValue(), description.getValue(), holders.picked(), Chosen.NONE),
                name.getValue());
        new FormDialog("New pathway or collection", "Make", action, name, kind, description, holders).open();
    }

    /** Only what the curator has touched is stored, so that another's change to the rest stays. */
    static void edit(CorpusPackage pathway, List<CorpusPackage> possibleParents, Consumer<CorpusEdit> commit) {
        String described = Objects.requireNonNullElse(pathway.description(), "");
        TextField name = name(pathway.name());
        TextArea description = description(described);
        Picker holders = holders(possibleParents, pathway.parents());
        Runnable action = () -> commit.accept(PackageEdits.change(
                pathway.id(),
                name.getValue().equals(pathway.name()) ? null : name.getValue(),
                description.getValue().equals(described) ? null : description.getValue(),
                holders.picked().equals(pathway.parents()) ? null : holders.picked()));
        new FormDialog("Edit " + pathway.name(), "Save", action, name, description, holders).open();
    }

    static void add(
            CorpusPackage pathway,
            IndexReader reader,
            List<IndexedProtein> proteins,
            List<CorpusPackage> possibleChildren,
            Consumer<CorpusEdit> commit) {
        MultiSelectComboBox<IndexedNugget> interactions = interactions(reader);
        Picker members = Picker.ofProteins("Proteins", proteins);
        members.setHelperText("A model of the " + pathway.kind() + " has all interactions among these.");
        Picker children = Picker.ofPathways("Pathways", possibleChildren);
        Runnable action = () -> commit.accept(PackageEdits.add(
                pathway.id(),
                new Chosen(
                        interactions.getValue().stream()
                                .map(one -> one.id().name())
                                .sorted()
                                .toList(),
                        members.picked(),
                        children.picked())));
        FormDialog dialog = new FormDialog("Add to " + pathway.name(), "Add", action, interactions, members, children);
        dialog.setWidth("48rem");
        dialog.open();
    }

    /** They may be a million, so only those are fetched that the list scrolls to. */
    private static MultiSelectComboBox<IndexedNugget> interactions(IndexReader reader) {
        MultiSelectComboBox<IndexedNugget> box = new MultiSelectComboBox<>("Interactions");
        box.setItems(query -> reader.ask(index -> index.find(query.getFilter().orElse(""))).nuggets().stream()
                .skip(query.getOffset())
                .limit(query.getLimit()));
        box.setItemLabelGenerator(IndexedNugget::sentence);
        box.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
        box.setPlaceholder("Type to search");
        return box;
    }

    static void copy(CorpusPackage pathway, BiConsumer<CorpusEdit, String> commit) {
        TextField name = name("Copy of " + pathway.name());
        new FormDialog(
                        "Copy " + pathway.name(),
                        "Copy",
                        () -> commit.accept(PackageEdits.copy(pathway.id(), name.getValue()), name.getValue()),
                        name,
                        new Paragraph("The pathways in it are copied too. The copies hold the same interactions, and"
                                + " you can add and take out without touching the original."))
                .blaming(name)
                .open();
    }

    static void remove(CorpusPackage pathway, Consumer<CorpusEdit> commit) {
        RadioButtonGroup<Extent> extent = new RadioButtonGroup<>("What goes with it", Extent.values());
        extent.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
        extent.setItemLabelGenerator(one -> switch (one) {
            case ITSELF -> "Nothing: what it holds moves up";
            case INNER_PATHWAYS -> "The pathways that lie only in it; interactions stay in the corpus";
            case INTERACTIONS -> "Those, and its interactions that are in no other pathway";
        });
        extent.setValue(Extent.INNER_PATHWAYS);
        new FormDialog(
                        "Remove " + pathway.name() + "?",
                        "Remove",
                        () -> commit.accept(PackageEdits.remove(pathway.id(), extent.getValue())),
                        extent,
                        new Paragraph("You can undo this under History."))
                .destructive()
                .open();
    }

    private static TextField name(String value) {
        TextField name = new TextField("Name");
        name.setValue(value);
        return name;
    }

    private static TextArea description(String value) {
        TextArea description = new TextArea("Description");
        description.setValue(value);
        return description;
    }

    private static Picker holders(List<CorpusPackage> offered, List<String> chosen) {
        Picker holders = Picker.ofPathways("Lies in", offered);
        holders.setValue(Set.copyOf(chosen));
        holders.setVisible(!offered.isEmpty());
        return holders;
    }
}
