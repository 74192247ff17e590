package bio.lode.app.studio.parts;

import bio.lode.app.Refusal;
import bio.lode.corpus.internal.index.IndexedProtein;
import bio.lode.corpus.nugget.Entity;
import bio.lode.engine.text.internal.Typed;
import com.vaadin.flow.component.combobox.ComboBox;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Picks one of a corpus's proteins by its symbol, a synonym or its accession. */
public final class ProteinChoice extends ComboBox<IndexedProtein> {
    public ProteinChoice(String label, List<IndexedProtein> proteins) {
        setLabel(label);
        setItems(ProteinChoice::fits, proteins);
        setItemLabelGenerator(ProteinChoice::label);
        addCustomValueSetListener(typed -> {
            List<IndexedProtein> called = proteins.stream()
                    .filter(protein -> isCalled(protein, typed.getDetail()))
                    .toList();
            // Clearing the value alone would leave the text in the field.
            getElement().executeJs("if (!this.value) this.inputElement.value = ''");
            setValue(called.size() == 1 ? called.get(0) : null);
        });
    }

    public static String label(IndexedProtein protein) {
        Entity.ProtoformNode node = protein.protoform();
        if (node.symbol() != null) {
            return node.symbol() + " (" + node.accession() + ")";
        }
        return node.accession()
                + (protein.synonyms().isEmpty() ? "" : " (" + protein.synonyms().get(0) + ")");
    }

    private static boolean fits(IndexedProtein protein, String typed) {
        String wanted = Typed.trim(typed).toLowerCase(Locale.ROOT);
        return Stream.concat(Stream.of(label(protein), protein.protoform().accession()), protein.synonyms().stream())
                .anyMatch(name -> name.toLowerCase(Locale.ROOT).startsWith(wanted));
    }

    /** A symbol or an accession that is typed in full needs no click in the list. */
    private static boolean isCalled(IndexedProtein protein, String typed) {
        return Stream.of(protein.protoform().label(), protein.protoform().accession())
                .anyMatch(Typed.trim(typed)::equalsIgnoreCase);
    }

    public IndexedProtein required() {
        return getOptionalValue().orElseThrow(() -> new Refusal("choose a protein"));
    }
}
