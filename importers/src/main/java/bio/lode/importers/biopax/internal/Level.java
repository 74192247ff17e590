package bio.lode.importers.biopax.internal;

import static java.util.stream.Collectors.joining;

import bio.lode.importers.input.ImportSettings;
import bio.lode.importers.text.internal.Quoting;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.biopax.paxtools.model.BioPAXElement;
import org.biopax.paxtools.model.BioPAXLevel;
import org.jspecify.annotations.Nullable;

/** Puts the records of one BioPAX level into the terms that both share. */
abstract class Level {
    private static final Set<String> UBIQUITIN = Set.of("UBB", "UBC", "UBA52", "RPS27A");

    final Export export;
    private final Identities identities;
    private final Set<Integer> organisms;
    private final IdentityHashMap<BioPAXElement, Species> made = new IdentityHashMap<>();
    private final IdentityHashMap<BioPAXElement, OddRecordException> refused = new IdentityHashMap<>();
    private final Set<BioPAXElement> open = Collections.newSetFromMap(new IdentityHashMap<>());
    private final boolean hasCatalyses;

    Level(Export export, ImportSettings settings, Class<? extends BioPAXElement> catalysis) {
        this.export = export;
        this.hasCatalyses = export.elements().anyMatch(catalysis::isInstance);
        this.identities = new Identities(settings.directory(), export.level() == BioPAXLevel.L2, this::namedProteins);
        this.organisms = settings.organisms();
    }

    /** Those whose first name is surely of the protein as such, and not of one of its forms. */
    Stream<Identities.Description> namedProteins() {
        return Stream.empty();
    }

    /** Whether it is a conversion or a molecular interaction. */
    abstract boolean isRecord(BioPAXElement element);

    /** @throws OddRecordException if the record or a part of it is malformed or too large */
    abstract Event event(BioPAXElement record);

    /** The controllers of one control are all needed. */
    final List<Event.Influence> influence(
            Event.Role role,
            List<Species> controllers,
            List<Species> units,
            @Nullable Boolean backward,
            List<String> publications) {
        if (controllers.isEmpty()) {
            return role == Event.Role.CATALYST
                    ? List.of(Event.Influence.unnamedEnzyme(backward, publications))
                    : List.of();
        }
        String name = controllers.stream().map(Species::name).collect(joining(" and "));
        Species all = controllers.size() == 1
                ? controllers.get(0)
                : Species.of(
                        Species.Kind.GROUP,
                        List.of(name),
                        controllers.stream()
                                .map(one -> new Species.Part(one, 1))
                                .toList());
        // NCI-PID in Level 2 has no catalyses at all, and writes its enzymes as controls.
        boolean presumed = role == Event.Role.ACTIVATOR && !hasCatalyses && export.level() == BioPAXLevel.L2;
        return List.of(new Event.Influence(
                presumed ? Event.Role.CATALYST : role, all.name(), all, units, backward, presumed, publications));
    }

    /** Makes an element's species once, and refuses one that lies within itself. */
    final Species once(BioPAXElement element, Supplier<Species> maker) {
        Species species = made.get(element);
        if (species != null) {
            return species;
        }
        if (refused.containsKey(element)) {
            throw refused.get(element);
        }
        Species.requireDepth(open.size());
        if (!open.add(export.sound(element))) {
            throw new OddRecordException(
                    Reason.MALFORMED, Quoting.quote(export.source(element).id()) + " contains itself");
        }
        try {
            species = maker.get();
            made.put(element, species);
            return species;
        } catch (OddRecordException e) {
            if (open.size() == 1) {
                refused.put(element, e);
            }
            throw e;
        } finally {
            open.remove(element);
        }
    }

    final Species protein(Identities.Description description) {
        List<Gene> genes = identities.of(description);
        if (genes.size() == 1) {
            return Species.protein(description.names(), genes.get(0));
        }
        List<Species> members = genes.stream()
                .map(gene -> Species.protein(List.of(gene.label()), gene))
                .toList();
        return family(description.names(), members);
    }

    /** Of a family that spans organisms, only the members in the wanted ones are kept, if there are any. */
    final Species family(List<String> names, List<Species> members) {
        List<Species> wanted = members.stream()
                .filter(member -> organisms.containsAll(member.taxa()))
                .toList();
        List<Species> kept = organisms.isEmpty() || wanted.isEmpty() ? members : wanted;
        Species family = Species.of(
                Species.Kind.FAMILY,
                names,
                kept.stream().map(one -> new Species.Part(one, 1)).toList());
        return isUbiquitin(family) ? Species.of(Species.Kind.SMALL_MOLECULE, names, List.of()) : family;
    }

    /** Reactome lists free ubiquitin as its four genes. They are not partners of what it is attached to. */
    private static boolean isUbiquitin(Species family) {
        return family.keys().size() > 1
                && family.forms().stream()
                        .allMatch(form -> form.marks().isEmpty()
                                && UBIQUITIN.contains(form.gene().label().toUpperCase(Locale.ROOT)));
    }

    /** A complex without components, or an entity of no class, may be any protein. */
    final Species opaque(BioPAXElement element, List<String> names) {
        return Species.protein(names, Gene.unidentified(element.getUri(), names.get(0)));
    }

    /** The names that are given, else the id. */
    final List<String> names(BioPAXElement element, @Nullable String first, @Nullable String second, Set<String> more) {
        List<String> names = Stream.concat(
                        Stream.of(first, second), more.stream().sorted())
                .filter(Objects::nonNull)
                .map(name -> name.replaceAll("\\s+", " "))
                .distinct()
                .toList();
        return names.isEmpty() ? List.of(export.source(element).id()) : names;
    }

    /** Null for what Paxtools gives where there is none, and for a place that is only near the site. */
    static @Nullable Integer position(int given, @Nullable Enum<?> status) {
        return given > 0 && (status == null || status.name().equals("EQUAL")) ? given : null;
    }

    static Event.Role role(boolean catalysis, @Nullable Enum<?> type) {
        if (type != null && type.name().startsWith("INHIBITION")) {
            return Event.Role.INHIBITOR;
        }
        return catalysis ? Event.Role.CATALYST : Event.Role.ACTIVATOR;
    }
}
