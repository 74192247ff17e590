package bio.lode.corpus.internal.packaging;

import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.naming.PackageNames;
import bio.lode.corpus.internal.storage.StoredJson;
import bio.lode.corpus.packaging.PackageKind;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.ValueSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is said about a package. It is stored as one value, so that a delta holds the whole of it.
 *
 * @param name the curator's, which no import overrules
 * @param statedNames those that files give it, in order, so that the order of imports does not show
 */
public record PackageLabel(
        PackageKind kind,
        @Nullable String name,
        @Nullable String description,
        List<String> statedNames,
        @Nullable String source) {

    static final String KEY = "key";
    private static final String CONTENT = "content";

    /** Picks one of two values that both sides have given to an aspect. */
    @FunctionalInterface
    public interface Referee {
        boolean takesTheirs(String ourWords, String theirWords);
    }

    public PackageLabel {
        statedNames = List.copyOf(new TreeSet<>(statedNames));
    }

    static @Nullable PackageLabel of(@Nullable Attributes node) {
        String json = node == null ? null : Vocabulary.text(node, CONTENT);
        return json == null ? null : StoredJson.read(json, PackageLabel.class);
    }

    Attributes attributes() {
        return Attributes.of(CONTENT, StoredJson.write(this)).with(KEY, ValueSet.ofTexts(keys()));
    }

    /** A pathway that a curator has renamed still answers to the names that its files give it. */
    private List<String> keys() {
        return Stream.concat(Stream.ofNullable(name), statedNames.stream())
                .map(PackageNames::key)
                .toList();
    }

    public String shownName() {
        return name != null ? name : statedNames.get(0);
    }

    /** "the pathway 'RAF activation'" */
    public String inWords() {
        return "the " + kind + " '" + shownName() + "'";
    }

    public PackageLabel named(String newName) {
        boolean asStated = !statedNames.isEmpty() && statedNames.get(0).equals(newName);
        return new PackageLabel(kind, asStated ? null : newName, description, statedNames, source);
    }

    public PackageLabel described(@Nullable String text) {
        return new PackageLabel(kind, name, text, statedNames, source);
    }

    PackageLabel alsoStated(String stated) {
        return new PackageLabel(
                kind,
                name,
                description,
                Stream.concat(statedNames.stream(), Stream.of(stated)).toList(),
                source);
    }

    /** This label with what another side has changed since their common base, which is null if each made its own. */
    public PackageLabel merged(@Nullable PackageLabel base, PackageLabel theirs, Referee referee) {
        List<String> statedBefore = base == null ? List.of() : base.statedNames;
        Set<String> stated = new TreeSet<>(statedNames);
        statedBefore.stream().filter(one -> !theirs.statedNames.contains(one)).forEach(stated::remove);
        theirs.statedNames.stream().filter(one -> !statedBefore.contains(one)).forEach(stated::add);
        Sides sides = new Sides(base, this, theirs, referee);
        return new PackageLabel(
                sides.pick(PackageLabel::kind, label -> "a " + label.kind).kind,
                sides.pick(PackageLabel::name, label -> "named '" + label.shownName() + "'").name,
                sides.pick(PackageLabel::description, PackageLabel::descriptionInWords).description,
                stated.isEmpty() ? statedNames : List.copyOf(stated),
                source);
    }

    private String descriptionInWords() {
        return description == null ? "without a description" : "described as '" + description + "'";
    }

    private record Sides(@Nullable PackageLabel base, PackageLabel ours, PackageLabel theirs, Referee referee) {
        /** The side whose value of the aspect holds. */
        PackageLabel pick(Function<PackageLabel, @Nullable Object> aspect, Function<PackageLabel, String> words) {
            Object was = base == null ? null : aspect.apply(base);
            Object our = aspect.apply(ours);
            Object their = aspect.apply(theirs);
            if (Objects.equals(our, their) || Objects.equals(their, was)) {
                return ours;
            }
            return Objects.equals(our, was) || referee.takesTheirs(words.apply(ours), words.apply(theirs))
                    ? theirs
                    : ours;
        }
    }
}
