package bio.lode.app.cli.editing;

import bio.lode.app.cli.parts.CorpusToChange;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.editing.CorpusEdit;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "edit",
        description = "Correct a corpus. Each edit is one commit, which can be undone.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "An interaction is named by the id that 'lode list' shows, and a part of a protein as in GRB2:SH2, EGFR:Y1092 or 'EGFR:Y1092 phosphorylation'."
        },
        subcommands = {
            NuggetEdits.Remove.class,
            NuggetEdits.Replace.class,
            NuggetEdits.SetRate.class,
            NuggetEdits.Describe.class,
            EvidenceEdit.class,
            IdentityEdit.Merge.class,
            IdentityEdit.MergeActivities.class,
            IdentityEdit.Split.class,
            IdentityEdit.Locate.class,
            IdentityEdit.Rename.class,
            ConditionEdit.Require.class,
            ConditionEdit.Drop.class
        })
public final class EditCommand {

    /** What all edits share: the corpus, and the way from an edit to its commit. */
    abstract static class Edit implements Subcommand {
        @Mixin
        CorpusToChange corpus;

        abstract CorpusEdit edit();

        @Override
        public int run(Invocation invocation) throws IOException {
            return corpus.commit(invocation, edit());
        }
    }

    abstract static class OfNugget extends Edit {
        @Parameters(index = "1", paramLabel = "INTERACTION", description = "The id of the interaction.")
        String id;
    }
}
