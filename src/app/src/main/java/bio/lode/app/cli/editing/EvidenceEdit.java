package bio.lode.app.cli.editing;

import static java.util.Objects.requireNonNull;

import bio.lode.app.editing.CorpusEdit;
import bio.lode.app.editing.NuggetCorrections;
import bio.lode.corpus.interaction.Evidence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "evidence", description = "Add evidence to an interaction, or remove a piece or change its status.")
final class EvidenceEdit extends EditCommand.OfNugget {
    @ArgGroup(multiplicity = "1")
    What what;

    @Option(
            names = "--status",
            paramLabel = "STATUS",
            description = "observed (the default), inferred, hypothesis or contradicted.")
    Evidence.@Nullable Status status;

    static final class What {
        @Option(names = "--remove", paramLabel = "N", description = "Remove the piece with this number in 'lode show'.")
        @Nullable
        Integer removed;

        @Option(names = "--change", paramLabel = "N", description = "Give the piece with this number the --status.")
        @Nullable
        Integer changed;

        @ArgGroup(exclusive = false)
        @Nullable
        Added added;
    }

    static final class Added {
        @Option(names = "--publication", paramLabel = "ID", description = "Such as PMID:1322798. May be repeated.")
        List<String> publications = new ArrayList<>();

        @Option(names = "--text", paramLabel = "TEXT", description = "A quotation.")
        @Nullable
        String text;

        @Option(names = "--source", paramLabel = "NAME", description = "A database or file.")
        @Nullable
        String source;

        @Option(names = "--record", paramLabel = "ID", description = "The record in the source.")
        @Nullable
        String record;
    }

    @Override
    public @Nullable String misuse() {
        if (what.changed != null && status == null) {
            return "--change needs a --status";
        }
        return what.removed != null && status != null ? "--remove takes no --status; --change does" : null;
    }

    @Override
    CorpusEdit edit() {
        Added added = what.added;
        if (added != null) {
            Evidence.Status given = status == null ? Evidence.Status.OBSERVED : status;
            return NuggetCorrections.addEvidence(
                    id, new Evidence(added.source, added.record, added.publications, added.text, given, null, null));
        }
        return what.removed != null
                ? NuggetCorrections.removeEvidence(id, what.removed)
                : NuggetCorrections.setStatus(id, requireNonNull(what.changed), requireNonNull(status));
    }
}
