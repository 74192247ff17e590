package bio.lode.importers.indra.internal;

import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Evidence.Status;
import bio.lode.engine.tables.internal.Tables;
import bio.lode.importers.drafting.internal.Publications;
import bio.lode.importers.drafting.internal.RecordReading;
import bio.lode.importers.drafting.internal.Skipped;
import bio.lode.importers.drafting.internal.Skipped.Reason;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The evidence of one statement, of which only that for a direct mechanism counts. */
final class Support {
    private final List<Members> pieces;
    private final RecordReading reading;
    private final String source;

    Support(Members statement, RecordReading reading, String source) {
        this.pieces = statement.items("evidence").stream().map(Members::of).toList();
        this.reading = reading;
        this.source = source;
    }

    /** For a binding or modification. Once a piece calls it indirect, it takes one that calls it direct to keep it. */
    List<Evidence> unlessIndirect() {
        if (any(false) && !any(true)) {
            throw new Skipped(Reason.INDIRECT, "its evidence calls it indirect");
        }
        List<Members> kept = pieces.stream()
                .filter(piece -> flag(piece, "direct").orElse(true))
                .toList();
        if (kept.size() < pieces.size()) {
            reading.warn("%d of its %d pieces of evidence are left out: they are for an indirect effect"
                    .formatted(pieces.size() - kept.size(), pieces.size()));
        }
        return evidence(kept);
    }

    /** For a change of activity, which without the word "direct" may lie any number of steps downstream. */
    List<Evidence> ifDirect() {
        if (!any(true) && !any(false)) {
            throw new Skipped(Reason.NO_MECHANISM_STATED, "no evidence calls the change of activity direct");
        }
        return unlessIndirect();
    }

    /** For what a protein's own state does to it, where nothing lies between. */
    List<Evidence> all() {
        return evidence(pieces);
    }

    /** A denial of the direct mechanism does not vouch for it, unless denials are all that there is. */
    private boolean any(boolean direct) {
        boolean allDeny = pieces.stream().allMatch(piece -> status(piece) == Status.CONTRADICTED);
        return pieces.stream()
                .filter(piece -> allDeny || status(piece) != Status.CONTRADICTED)
                .anyMatch(piece -> flag(piece, "direct").equals(Optional.of(direct)));
    }

    private List<Evidence> evidence(List<Members> kept) {
        if (kept.isEmpty()) {
            return List.of(reading.evidence(source, List.of(), null, Status.OBSERVED));
        }
        Set<Evidence> distinct = Tables.set();
        kept.forEach(piece ->
                distinct.add(reading.evidence(source, publications(piece), piece.word("text"), status(piece))));
        return List.copyOf(distinct);
    }

    private static Status status(Members piece) {
        if (flag(piece, "negated").orElse(false)) {
            return Status.CONTRADICTED;
        }
        return flag(piece, "hypothesis").orElse(false) ? Status.HYPOTHESIS : Status.OBSERVED;
    }

    private static Optional<Boolean> flag(Members piece, String name) {
        return piece.object("epistemics").flatMap(epistemics -> epistemics.truth(name));
    }

    /** One id for one paper. Readers that were given plain text write their own job's name as the PMID. */
    private static List<String> publications(Members piece) {
        Stream<String> others = piece.object("text_refs").stream()
                .flatMap(refs -> Stream.of("pmid", "doi", "pmcid").map(refs::word));
        return Stream.concat(Stream.of(piece.word("pmid")), others)
                .flatMap(written -> Publications.id(written).stream())
                .limit(1)
                .toList();
    }
}
