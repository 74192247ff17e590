package bio.lode.app.studio.parts;

import bio.lode.app.report.Descriptions;
import bio.lode.corpus.internal.index.IndexedProtein;
import bio.lode.corpus.packaging.CorpusPackage;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks any number of things out of many, by words of their labels. Its value is their ids. */
public final class Picker extends MultiSelectComboBox<String> {
    /** The labels are by id, in the order in which they are offered. */
    public Picker(String label, Map<String, String> labels) {
        setLabel(label);
        setItems((id, typed) -> fits(labels.getOrDefault(id, id), typed), labels.keySet());
        setItemLabelGenerator(id -> labels.getOrDefault(id, id));
        setAutoExpand(AutoExpandMode.VERTICAL);
        setPlaceholder("Type to search");
    }

    public static Picker ofPathways(String label, List<CorpusPackage> pathways) {
        Map<String, Long> uses =
                pathways.stream().collect(Collectors.groupingBy(CorpusPackage::name, Collectors.counting()));
        return of(
                label,
                pathways,
                CorpusPackage::id,
                one -> uses.getOrDefault(one.name(), 1L) > 1 ? one.name() + " (" + one.id() + ")" : one.name());
    }

    public static Picker ofProteins(String label, List<IndexedProtein> proteins) {
        return of(label, proteins, one -> one.protoform().accession(), one -> Descriptions.inBrief(one.protoform()));
    }

    public static <T> Picker of(String label, List<T> things, Function<T, String> id, Function<T, String> words) {
        Map<String, String> labels = new LinkedHashMap<>();
        things.forEach(thing -> labels.put(id.apply(thing), words.apply(thing)));
        return new Picker(label, labels);
    }

    private static boolean fits(String label, String typed) {
        return Stream.of(typed.toLowerCase(Locale.ROOT).split(" ", 0))
                .allMatch(label.toLowerCase(Locale.ROOT)::contains);
    }

    public List<String> picked() {
        return getValue().stream().sorted().toList();
    }
}
