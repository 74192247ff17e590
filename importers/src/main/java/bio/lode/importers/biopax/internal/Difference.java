package bio.lode.importers.biopax.internal;

import bio.lode.engine.tables.internal.Tables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What becomes of each protein between the two sides of a reaction, however deep in a complex it lies. */
final class Difference {

    private static final long MOST_PAIRS = 10_000;

    /** @param mark with the value that it gets */
    record Change(Occurrence substrate, Form product, Mark mark) {}

    private record Transition(Form from, Form to, List<Mark> changes) {}

    private final List<Change> changes = new ArrayList<>();
    private final Map<Form, List<Transition>> bySource = Tables.map();
    private final Map<Form, Form> origins = Tables.map();
    private final Harvest harvest;

    Difference(Event event, Harvest harvest) {
        this.harvest = harvest;
        Map<String, List<Occurrence>> left = surplus(event.left(), event.right());
        Map<String, List<Occurrence>> right = surplus(event.right(), event.left());
        left.forEach((key, before) -> {
            pair(
                    forms(before),
                    forms(right.getOrDefault(key, List.of())),
                    !event.enzymes().isEmpty());
            for (Occurrence substrate : before) {
                for (Transition transition : transitions(substrate.form())) {
                    transition.changes().forEach(mark -> changes.add(new Change(substrate, transition.to(), mark)));
                }
            }
        });
    }

    List<Change> changes() {
        return changes;
    }

    /** The marks of a protein on the left that the reaction leaves alone. They are its conditions. */
    List<Mark> kept(Form form) {
        List<Mark> changed = transitions(form).stream()
                .flatMap(one -> one.changes().stream())
                .toList();
        return form.marks().stream()
                .filter(mark -> changed.stream().noneMatch(mark::sharesState))
                .toList();
    }

    /** What a protein on the left becomes, if that is one thing. */
    Form after(Form form) {
        List<Transition> transitions = transitions(form);
        return transitions.size() == 1 ? transitions.get(0).to() : form;
    }

    /** What a protein on the right has been. */
    Form before(Form form) {
        return origins.getOrDefault(form, form);
    }

    /** The marks of a product, with its reactant's activity flag if that merely disappears: it is still a condition. */
    static List<Mark> withFlagOf(Form reactant, Form product) {
        return product.marks().stream().anyMatch(Mark::isActivity)
                ? product.marks()
                : Stream.concat(reactant.marks().stream().filter(Mark::isActivity), product.marks().stream())
                        .sorted(Mark.ORDER)
                        .toList();
    }

    private List<Transition> transitions(Form form) {
        return bySource.getOrDefault(form, List.of());
    }

    /** By key, the proteins of one side, without those proteins and families that the other has as often. */
    private static Map<String, List<Occurrence>> surplus(List<Species.Part> side, List<Species.Part> other) {
        Map<Set<Form>, Double> balance = new HashMap<>();
        side.forEach(part -> count(part, 1, balance));
        other.forEach(part -> count(part, -1, balance));
        Map<Species, Boolean> isSurplus = new HashMap<>();
        Map<String, List<Occurrence>> byKey = new LinkedHashMap<>();
        Event.occurrences(side).forEach(occurrence -> {
            Species slot = occurrence.outermostFamily().orElse(occurrence.protein());
            if (isSurplus.computeIfAbsent(slot, same -> balance.getOrDefault(slot.forms(), 0.0) > 0)) {
                byKey.computeIfAbsent(occurrence.form().key(), key -> new ArrayList<>())
                        .add(occurrence);
            }
        });
        return byKey;
    }

    private static void count(Species.Part part, double times, Map<Set<Form>, Double> balance) {
        Species species = part.species();
        if (species.kind() == Species.Kind.PROTEIN || species.kind() == Species.Kind.FAMILY) {
            balance.merge(species.forms(), times * part.copies(), Double::sum);
        } else {
            species.parts().forEach(inner -> count(inner, times * part.copies(), balance));
        }
    }

    private static List<Form> forms(List<Occurrence> occurrences) {
        return occurrences.stream().map(Occurrence::form).distinct().toList();
    }

    /**
     * Pairs each state that arises with the nearest that goes, and the other way round. Where states only arise or only
     * go, two lists of a family's members may just be unlike; then it takes an enzyme to make that a change.
     */
    private void pair(List<Form> left, List<Form> right, boolean catalysed) {
        List<Form> gone = left.stream().filter(form -> !right.contains(form)).toList();
        List<Form> arisen = right.stream().filter(form -> !left.contains(form)).toList();
        if (right.isEmpty() || ((gone.isEmpty() || arisen.isEmpty()) && !catalysed)) {
            return;
        }
        if ((long) left.size() * right.size() > MOST_PAIRS) {
            throw new OddRecordException(
                    Reason.TOO_LARGE, left.get(0).gene().label() + " has too many states to compare");
        }
        for (Form to : arisen) {
            addNearest((gone.isEmpty() ? left : gone)
                    .stream().map(from -> transition(from, to)).toList());
        }
        for (Form from : gone) {
            if (!bySource.containsKey(from)) {
                addNearest((arisen.isEmpty() ? right : arisen)
                        .stream().map(to -> transition(from, to)).toList());
            }
        }
    }

    /** Of several that are equally near, only what they agree on is certain. */
    private void addNearest(List<Transition> possible) {
        int least =
                possible.stream().mapToInt(one -> one.changes().size()).min().orElseThrow();
        List<Transition> nearest =
                possible.stream().filter(one -> one.changes().size() == least).toList();
        for (Transition one : nearest) {
            List<Mark> certain = one.changes().stream()
                    .filter(mark ->
                            nearest.stream().allMatch(other -> other.changes().contains(mark)))
                    .toList();
            String protein = one.from().gene().label();
            if (certain.size() < least) {
                harvest.omit(
                        Reason.NO_MECHANISM,
                        protein + " has several states, and the file does not say which becomes which");
            }
            if (!one.from().features().unread().equals(one.to().features().unread())) {
                Set<String> unread = new TreeSet<>(one.from().features().unread());
                one.to().features().unread().stream()
                        .filter(what -> !unread.remove(what))
                        .toList()
                        .forEach(unread::add);
                harvest.omit(
                        Reason.UNKNOWN_MODIFICATION,
                        protein + " gains or loses " + String.join(", ", unread) + ", which is no known modification");
            }
            bySource.computeIfAbsent(one.from(), form -> new ArrayList<>())
                    .add(new Transition(one.from(), one.to(), certain));
            origins.putIfAbsent(one.to(), one.from());
        }
    }

    private static Transition transition(Form from, Form to) {
        List<Mark> gained = excess(to, from);
        List<Mark> lost = excess(from, to);
        List<Mark> changes = new ArrayList<>();
        // A site that one side describes less exactly has neither come nor gone.
        gained.stream()
                .filter(mark -> lost.stream().noneMatch(mark::isVaguerThan))
                .forEach(changes::add);
        lost.stream()
                .filter(mark ->
                        gained.stream().noneMatch(other -> mark.isVaguerThan(other) || other.isVaguerThan(mark)))
                .forEach(mark -> changes.add(mark.set(false)));
        // A flag that is merely missing says nothing: producers move it to the complex, or leave it out.
        to.marks().stream()
                .filter(mark -> mark.isActivity() && !from.marks().contains(mark))
                .forEach(changes::add);
        return new Transition(from, to, changes.stream().distinct().toList());
    }

    /** The modifications that the one has more often than the other. */
    private static List<Mark> excess(Form one, Form other) {
        List<Mark> excess = new ArrayList<>(one.marks());
        excess.removeIf(mark -> mark.isActivity() || !mark.on());
        for (Mark mark : other.marks()) {
            excess.stream()
                    .filter(own -> mark.on() && own.sharesState(mark))
                    .findFirst()
                    .ifPresent(excess::remove);
        }
        return excess;
    }
}
