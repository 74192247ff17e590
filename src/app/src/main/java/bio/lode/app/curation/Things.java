package bio.lode.app.curation;

import static java.util.stream.Collectors.joining;

import bio.lode.app.Refusal;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.text.internal.Typed;
import bio.lode.importers.shorthand.internal.Shorthand;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds what a user names: a nugget by its id, a protein by accession or symbol, and its parts as PROTEIN:LABEL. */
public final class Things {
    private Things() {}

    public static Optional<Nugget> findNugget(Corpus corpus, String id) {
        return corpus.nugget(GraphId.of(Typed.trim(id)));
    }

    public static Nugget nugget(Corpus corpus, String id) {
        return findNugget(corpus, id)
                .orElseThrow(
                        () -> new Refusal("there is no interaction '" + id + "' ('lode list CORPUS' shows their ids)"));
    }

    /** A protein, or one of its regions, sites, residues or states by the label that 'show' gives it. */
    public static Entity entity(Corpus corpus, String name) {
        Optional<Anatomy> whole = corpus.protein(name);
        if (whole.isPresent()) {
            return whole.get().protoform();
        }
        // An id may have colons of its own, and so may a label.
        for (int colon = name.indexOf(':'); colon >= 0; colon = name.indexOf(':', colon + 1)) {
            Optional<Anatomy> protein = corpus.protein(name.substring(0, colon));
            if (protein.isPresent()) {
                return component(protein.get(), Typed.trim(name.substring(colon + 1)));
            }
        }
        throw new Refusal("'" + name
                + "' names no interaction or protein. A part of a protein is named as in GRB2:SH2 or EGFR:Y1092");
    }

    /** The name by which {@link #entity} finds it. */
    public static String nameOf(Entity entity) {
        return entity.protoform().accession() + (entity instanceof Entity.ProtoformNode ? "" : ":" + fullName(entity));
    }

    /** Where the residue is to be: 427, Y427 or Tyr-427. */
    public static int position(String text, Entity.ResidueNode residue) {
        String written = Typed.trim(text);
        if (written.matches("[0-9]{1,9}")) {
            return Integer.parseInt(written);
        }
        Residue meant =
                Shorthand.residue(written).filter(one -> one.wildType() == null).orElse(null);
        if (meant == null || meant.position() == null) {
            throw new Refusal("'" + text + "' is no position; write it as in 427 or Y427");
        }
        if (!residue.aminoAcids().contains(meant.aminoAcids())) {
            throw new Refusal(
                    "a split moves %s, and cannot make it %s; to change the amino acid, replace the interaction"
                            .formatted(residue.label(), written));
        }
        return meant.position();
    }

    public static Entity.PartNode part(Corpus corpus, String name) {
        if (entity(corpus, name) instanceof Entity.PartNode part) {
            return part;
        }
        throw new Refusal("'" + name + "' is no region or site. Name one as in GRB2:SH2");
    }

    private static Entity component(Anatomy protein, String label) {
        List<Entity> all = Stream.of(protein.parts(), protein.residues(), protein.states())
                .<Entity>flatMap(List::stream)
                .toList();
        List<Entity> found =
                all.stream().filter(entity -> entity.label().equals(label)).toList();
        if (found.isEmpty()) {
            found = all.stream().filter(entity -> answersTo(entity, label)).toList();
        }
        if (found.isEmpty()) {
            found = all.stream()
                    .filter(entity -> entity instanceof Entity.ResidueNode residue && isWritten(residue, label))
                    .toList();
        }
        if (found.size() == 1) {
            return found.get(0);
        }

        throw new Refusal("%s has %s '%s'. Name one of: %s"
                .formatted(
                        protein.protoform().label(),
                        found.isEmpty() ? "nothing called" : "more than one",
                        label,
                        (found.isEmpty() ? all : found)
                                .stream().map(Things::fullName).collect(joining(", "))));
    }

    private static boolean answersTo(Entity entity, String label) {
        return entity.label().equalsIgnoreCase(label)
                || fullName(entity).equalsIgnoreCase(label)
                || (entity instanceof Entity.ResidueNode residue
                        && label.matches("\\p{Alpha}?" + residue.position())
                        && (Character.isDigit(label.charAt(0))
                                || residue.aminoAcids()
                                        .contains(label.substring(0, 1).toUpperCase(Locale.ROOT))));
    }

    /** As Tyr-1092 or pY1092. */
    private static boolean isWritten(Entity.ResidueNode residue, String label) {
        return Shorthand.residue(label)
                .filter(written -> written.wildType() == null && written.position() != null)
                .filter(written -> Objects.equals(written.position(), residue.position())
                        && residue.aminoAcids().contains(written.aminoAcids()))
                .isPresent();
    }

    /** A region, a site and a residue may share their label. */
    private static String fullName(Entity entity) {
        if (entity instanceof Entity.PartNode part) {
            return part.kind() + " " + part.label();
        }
        return (entity instanceof Entity.ResidueNode ? "residue " : "state ") + entity.label();
    }
}
