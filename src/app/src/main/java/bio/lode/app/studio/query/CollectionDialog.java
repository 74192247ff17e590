package bio.lode.app.studio.query;

import bio.lode.app.Refusal;
import bio.lode.app.querying.Collecting;
import bio.lode.app.report.Counted;
import bio.lode.app.studio.parts.FormDialog;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.packaging.Members;
import bio.lode.engine.query.Answer;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.component.textfield.TextField;
import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiConsumer;

/** Asks what of an answer to keep as a collection, and under which name. */
final class CollectionDialog {
    private final Map<Collecting, String> offers = new EnumMap<>(Collecting.class);

    /** The corpus is the one that has just given the answer. */
    CollectionDialog(Answer answer, Corpus corpus) {
        for (Collecting choice : Collecting.values()) {
            try {
                String words = inWords(choice.of(answer, corpus));
                if (!words.isEmpty()) {
                    offers.put(choice, words + (choice == Collecting.SHOWN ? " in the table" : " behind the rows"));
                }
            } catch (KnowledgeException notAllKnown) {
                // The other choice may still be open.
            }
        }
    }

    private static String inWords(Members members) {
        StringJoiner words = new StringJoiner(" and ", "The ", "").setEmptyValue("");
        if (!members.nuggets().isEmpty()) {
            words.add(Counted.of(members.nuggets().size(), "interaction"));
        }
        if (!members.proteins().isEmpty()) {
            words.add(Counted.of(members.proteins().size(), "protein"));
        }
        return words.toString();
    }

    void open(BiConsumer<String, Collecting> maker) {
        if (offers.isEmpty()) {
            throw new Refusal("a collection holds interactions and proteins, and this answer has none; return the nodes"
                    + " themselves, not their properties");
        }
        TextField name = new TextField("Name");
        RadioButtonGroup<Collecting> what = new RadioButtonGroup<>("What it holds", offers.keySet());
        what.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
        what.setItemLabelGenerator(choice -> offers.getOrDefault(choice, ""));
        what.setValue(offers.keySet().iterator().next());
        new FormDialog("Make a collection", "Make", () -> maker.accept(name.getValue(), what.getValue()), name, what)
                .open();
    }
}
