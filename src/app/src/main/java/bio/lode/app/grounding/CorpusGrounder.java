package bio.lode.app.grounding;

import bio.lode.app.curation.Attempt;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.curation.Corpora;
import bio.lode.app.report.Counted;
import bio.lode.corpus.grounding.Grounded;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** Adds names, sequences and domains to the proteins of a stored corpus. */
@Singleton
public final class CorpusGrounder {
    private final Corpora corpora;
    private final Grounding grounding;

    /** With what went wrong when UniProt and InterPro were asked, and what would help the proteins that stay pending. */
    public record Result(Grounded grounded, List<String> serviceWarnings, List<String> advice) {}

    CorpusGrounder(Corpora corpora, Grounding grounding) {
        this.corpora = corpora;
        this.grounding = grounding;
    }

    /**
     * One commit, or none.
     *
     * @param refresh whether to ask again about all proteins, and take the newer facts
     * @param beforeCommit what it throws ends the work, with nothing changed
     */
    public Changed<Result> ground(CommitRequest request, boolean refresh, Runnable beforeCommit) {
        Inquiry inquiry = grounding.inquiry();
        return corpora.change(request.atLength(), corpus -> {
            Grounded grounded = refresh ? corpus.refresh(inquiry::afresh) : corpus.ground(inquiry);
            Shortfall shortfall =
                    Shortfall.of(grounded.pending(), grounding.library().about(Set.copyOf(grounded.pending())));
            beforeCommit.run();
            String proteins = Counted.of(grounded.changed().size(), "protein");
            return Attempt.kept(
                    new Result(grounded, inquiry.warnings(), shortfall.advice(grounding.isOnline())),
                    refresh ? "Refresh the facts of " + proteins : "Ground " + proteins);
        });
    }
}
