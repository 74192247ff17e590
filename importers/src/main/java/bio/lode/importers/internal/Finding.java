package bio.lode.importers.internal;

import static java.util.Objects.requireNonNull;

import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.interaction.Unplaced;
import bio.lode.engine.tables.internal.Tables;
import bio.lode.importers.input.ImportSettings;
import bio.lode.importers.input.InteractionType;
import bio.lode.importers.input.Place;
import bio.lode.importers.input.RecordSink;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All that a reader has made of one record. Every format hands its records over through this, so that filters, warnings
 * and the account work alike for all.
 */
public final class Finding {
    private final Place place;
    private final Set<Statement> statements = Tables.set();
    private final Set<Unplaced> unplaced = Tables.set();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<Integer> taxa = new TreeSet<>();
    private boolean taxonMissing;
    private @Nullable Double score;

    public Finding(Place place) {
        this.place = place;
    }

    public Place place() {
        return place;
    }

    public void add(Statement statement) {
        statements.add(statement);
    }

    public void add(Unplaced part) {
        unplaced.add(part);
    }

    /** Says that a part of the record is left out. */
    public void warn(String message) {
        warnings.add(message);
    }

    /** Notes the organism of one of the record's proteins; null if neither the file nor the directory gives it. */
    public void organism(@Nullable Integer taxon) {
        if (taxon == null) {
            taxonMissing = true;
        } else {
            taxa.add(taxon);
        }
    }

    public void score(@Nullable Double newScore) {
        score = newScore;
    }

    boolean isEmpty() {
        return statements.isEmpty() && unplaced.isEmpty();
    }

    /** Accounts for a record that yields nothing; the reason is one of a few fixed phrases. */
    public void skip(RecordSink sink, String reason, String cause) {
        sink.skip(place, reason, place.withinFile() + ": " + cause);
    }

    /** Accounts for a record that is not empty. A filter admits only what is known to pass it. */
    public void deliver(RecordSink sink, ImportSettings settings) {
        Double least = settings.leastScore();
        Predicate<Statement> unwanted = statement ->
                !settings.types().isEmpty() && Collections.disjoint(settings.types(), typesOf(statement.interaction()));
        statements.removeIf(unwanted);
        unplaced.removeIf(part -> part.drafts().stream().allMatch(unwanted));
        if (isEmpty()) {
            skip(sink, "other type", "it states no interaction of the types that are asked for");
        } else if (!settings.organisms().containsAll(taxa)
                && !settings.organisms().isEmpty()) {
            skip(sink, "other organism", "its proteins are of the taxa " + taxa);
        } else if (!settings.organisms().isEmpty() && (taxonMissing || taxa.isEmpty())) {
            skip(sink, "organism not given", "neither the file nor the reference data give each protein's organism");
        } else if (least != null && score == null) {
            skip(sink, "no score", "it has no score to compare with " + least);
        } else if (least != null && score != null && score < least) {
            skip(sink, "low score", "its score " + score + " is below " + least);
        } else {
            warnings.forEach(warning -> sink.warn(place, warning));
            sink.accept(place, List.copyOf(statements), List.copyOf(unplaced));
        }
    }

    /** All that an interaction is of. */
    private static Set<InteractionType> typesOf(Interaction interaction) {
        if (interaction instanceof Interaction.Change change) {
            State state = change.target() instanceof Residue residue
                    ? requireNonNull(residue.state())
                    : (State) change.target();
            return Set.of(InteractionType.Broad.MODIFICATION, new InteractionType.Change(state.name(), change.value()));
        }
        return Set.of(
                interaction instanceof Interaction.Binding
                        ? InteractionType.Broad.BINDING
                        : InteractionType.Broad.UNBINDING);
    }
}
