package bio.lode.app.studio.interaction;

import bio.lode.corpus.interaction.Conditions;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Site;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.text.internal.Typed;
import bio.lode.importers.shorthand.internal.Shorthand;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A region or site in the form. One line says the usual: "SH2", "Protein kinase (712-979)", or the site "pY1092". */
final class PartInput {
    private static final Pattern WITH_SPAN =
            Pattern.compile("(?s)(.*?)\\(?(?<![^\\s(])(\\d{1,9}) ?(?:\\p{Pd}|\\.\\.) ?(\\d{1,9})\\)?");

    /** Whether it is there, even if nothing is said to tell it from others. */
    boolean given;

    String name = "";
    String span = "";

    /** The residue that a site is known by, which is the first of its conditions. */
    String anchor = "";

    List<String> otherNames = List.of();
    List<String> interproIds = List.of();
    List<String> labels = List.of();
    String order = "";
    List<ConditionInput> conditions = new ArrayList<>();

    static PartInput of(@Nullable Region region) {
        return region == null ? new PartInput() : of(region.descriptor(), region.conditions());
    }

    static PartInput of(@Nullable Site site) {
        if (site == null) {
            return new PartInput();
        }
        PartInput input = of(site.descriptor(), site.conditions());
        site.conditions().residues().stream().findFirst().ifPresent(residue -> {
            String written = (residue.state() == null ? "" : "p") + Shorthand.of(residue);
            if (residue.position() != null && Shorthand.residue(written).equals(Optional.of(residue))) {
                input.anchor = written;
                input.conditions.remove(0);
            }
        });
        return input;
    }

    private static PartInput of(Descriptor descriptor, Conditions conditions) {
        PartInput input = new PartInput();
        input.describe(descriptor);
        input.conditions = ConditionInput.allOf(conditions);
        return input;
    }

    void describe(Descriptor descriptor) {
        List<String> names = descriptor.names();
        given = true;
        name = names.isEmpty() ? "" : names.get(0);
        otherNames = names.stream().skip(1).toList();
        span = Objects.toString(descriptor.span(), "");
        anchor = "";
        interproIds = descriptor.interproIds();
        labels = descriptor.labels();
        order = Objects.toString(descriptor.order(), "");
    }

    /** Takes the line as it was typed. Under another name it is another part, and keeps only its conditions. */
    void type(String line, Kind kind) {
        Matcher located = WITH_SPAN.matcher(Typed.trim(line));
        String words = (located.matches() ? located.group(1) : line).strip();
        if (line.isBlank() || !words.equals(words())) {
            describe(Descriptor.NONE);
            name = words;
            if (kind == Kind.SITE) {
                findAnchor(words);
            }
        }
        span = located.matches() ? located.group(2) + "-" + located.group(3) : "";
        given = !line.isBlank();
    }

    private void findAnchor(String words) {
        for (int start : new int[] {0, words.lastIndexOf(' ') + 1}) {
            String last = words.substring(start);
            if (last.matches(".*(?<!\\d)[1-9]\\d{0,4}\\)?")
                    && Shorthand.residue(last).isPresent()) {
                anchor = last;
                name = start == 0 ? nameOfAnchor() : words.substring(0, start).strip();
                return;
            }
        }
    }

    /** The site around pY1092 is called pY, as in the thesis. */
    private String nameOfAnchor() {
        Residue residue = ConditionInput.readResidue(anchor);
        return (residue.state() == null ? "" : "p") + residue.aminoAcids();
    }

    /** The line that {@link #type} reads; empty if there is no part. */
    String line() {
        return given ? (words() + (span.isEmpty() ? "" : " (" + span + ")")).strip() : "";
    }

    private String words() {
        if (!anchor.isEmpty()) {
            return name.equals(nameOfAnchor()) ? anchor : (name + " " + anchor).strip();
        }
        return Stream.of(List.of(name), labels, interproIds)
                .flatMap(List::stream)
                .filter(word -> !word.isEmpty())
                .findFirst()
                .orElse(span.isEmpty() ? "unnamed" : "");
    }

    void forgetSpans() {
        span = "";
        conditions.forEach(ConditionInput::forgetSpans);
    }

    @Nullable
    Region toRegion() {
        return given ? new Region(toDescriptor(), ConditionInput.toConditions(conditions)) : null;
    }

    @Nullable
    Site toSite() {
        if (!given) {
            return null;
        }
        List<ConditionInput> all = new ArrayList<>(conditions);
        if (!anchor.isEmpty()) {
            all.add(0, ConditionInput.of(ConditionInput.readResidue(anchor)));
        }
        return new Site(toDescriptor(), ConditionInput.toConditions(all));
    }

    Descriptor toDescriptor() {
        return new Descriptor(
                Stream.concat(Stream.of(name), otherNames.stream()).toList(), interproIds, labels, toSpan(), toOrder());
    }

    @Nullable
    Span toSpan() {
        String[] ends = span.split("-", -1);
        return span.isEmpty() ? null : new Span(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]));
    }

    boolean isUnfinished() {
        return given && conditions.stream().anyMatch(ConditionInput::isUnfinished);
    }

    @Nullable
    Integer toOrder() {
        try {
            return Typed.trim(order).isEmpty() ? null : Typed.whole(order, 0, Integer.MAX_VALUE);
        } catch (NumberFormatException noNumber) {
            throw new KnowledgeException("'" + order + "' is no number; 1 is the most N-terminal");
        }
    }
}
