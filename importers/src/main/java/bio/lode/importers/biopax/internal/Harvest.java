package bio.lode.importers.biopax.internal;

import static java.util.stream.Collectors.joining;

import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.interaction.Unplaced;
import bio.lode.engine.tables.internal.Tables;
import bio.lode.importers.internal.Finding;
import bio.lode.importers.text.internal.Quoting;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/** Gathers what one record yields and what it does not, and accounts for it. */
final class Harvest {
    private static final int LONGEST_NOTE = 600;

    /** What is known of one interaction, which a record may state by several ways. */
    private static final class Tally {
        final Set<String> unsaid = new LinkedHashSet<>();
        final Set<String> remarks = new LinkedHashSet<>();
        final Set<String> publications = new TreeSet<>();
        final Set<Molecule.Gap> gaps = new LinkedHashSet<>();
        boolean inferred = true;
    }

    private final Event event;
    private final Evidence origin;
    private final Finding finding;
    private final Map<Interaction, Tally> tallies = Tables.map();
    private final Map<Reason, Set<String>> omissions = new EnumMap<>(Reason.class);

    Harvest(Event event, Evidence origin, Finding finding) {
        this.event = event;
        this.origin = origin;
        this.finding = finding;
    }

    void add(Proposal proposal) {
        Tally tally = tallies.computeIfAbsent(proposal.interaction(), same -> new Tally());
        boolean inferred =
                proposal.inferred() || proposal.ofFamily() || !proposal.unsaid().isEmpty();
        tally.unsaid.addAll(proposal.unsaid());
        for (Molecule molecule : proposal.molecules()) {
            tally.unsaid.addAll(molecule.unsaid());
            inferred |= !molecule.unsaid().isEmpty();
            Optional.ofNullable(molecule.gap()).ifPresent(tally.gaps::add);
            if (molecule.gap() == null || molecule.taxon() != null) {
                finding.organism(molecule.taxon());
            }
        }
        tally.inferred &= inferred;
        tally.remarks.addAll(proposal.remarks());
        tally.publications.addAll(proposal.publications());
    }

    /** A part of the record is left out: a warning if another part is imported, else the reason to skip it. */
    void omit(Reason reason, String cause) {
        omissions.computeIfAbsent(reason, same -> new LinkedHashSet<>()).add(cause);
    }

    boolean hasProposals() {
        return !tallies.isEmpty();
    }

    boolean isEmpty() {
        return tallies.isEmpty() && omissions.isEmpty();
    }

    /** Puts everything into the finding, or refuses the record if there is nothing. */
    void finish() {
        if (tallies.isEmpty()) {
            Map.Entry<Reason, Set<String>> first =
                    omissions.entrySet().iterator().next();
            throw new OddRecordException(first.getKey(), listed(first.getValue()));
        }
        Map<Set<Molecule.Gap>, List<Statement>> drafts = new LinkedHashMap<>();
        Set<String> unsaid = new LinkedHashSet<>();
        tallies.forEach((interaction, tally) -> {
            Statement statement = statement(interaction, tally);
            if (tally.gaps.isEmpty()) {
                finding.add(statement);
                unsaid.addAll(tally.unsaid);
                tally.remarks.forEach(finding::warn);
            } else {
                drafts.computeIfAbsent(tally.gaps, same -> new ArrayList<>()).add(statement);
            }
        });
        drafts.forEach((gaps, statements) -> finding.add(unplaced(gaps, statements)));
        if (!unsaid.isEmpty()) {
            finding.warn("conditions that no interaction can state are left out: " + listed(unsaid));
        }
        omissions.values().forEach(causes -> finding.warn("a part is left out: " + listed(causes)));
    }

    private Statement statement(Interaction interaction, Tally tally) {
        List<String> notes = new ArrayList<>();
        if (!tally.unsaid.isEmpty()) {
            notes.add("The source also requires: " + listed(tally.unsaid) + ".");
        }
        tally.remarks.forEach(remark -> notes.add("Note: " + remark + "."));
        tally.publications.addAll(event.publications());
        Evidence evidence = new Evidence(
                origin.source(),
                origin.record(),
                List.copyOf(tally.publications),
                null,
                tally.inferred ? Evidence.Status.INFERRED : Evidence.Status.OBSERVED,
                null,
                null);
        return new Statement(interaction, null, event.name(), String.join(" ", notes), List.of(evidence));
    }

    private Unplaced unplaced(Set<Molecule.Gap> gaps, List<Statement> drafts) {
        String questions = gaps.stream().map(Molecule.Gap::question).distinct().collect(joining("; "));
        String what = event.name() == null ? event.equation() : event.name();
        Map<String, Unplaced.Blank> blanks = new LinkedHashMap<>();
        gaps.forEach(gap -> blanks.putIfAbsent(gap.blank().name(), gap.blank()));
        return new Unplaced(
                gaps.iterator().next().cause(),
                Quoting.shortened(what, 200) + ": " + questions,
                drafts,
                List.copyOf(blanks.values()));
    }

    private static String listed(Set<String> items) {
        StringJoiner text = new StringJoiner("; ");
        int left = items.size();
        for (Iterator<String> item = items.iterator(); left > 0 && text.length() < LONGEST_NOTE; left--) {
            text.add(Quoting.printable(item.next()));
        }
        return text + (left == 0 ? "" : "; and " + left + " more");
    }
}
