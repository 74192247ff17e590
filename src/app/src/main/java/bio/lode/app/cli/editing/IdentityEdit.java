package bio.lode.app.cli.editing;

import static java.util.Objects.requireNonNull;

import bio.lode.app.editing.CorpusEdit;
import bio.lode.app.editing.IdentityCorrections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The edits of what is one thing and what is two, and of regions and sites. */
final class IdentityEdit {

    private IdentityEdit() {}

    @Command(
            name = "merge",
            description =
                    "Make two proteins, regions, sites, residues or states one; or the actions of two interactions.")
    static final class Merge extends EditCommand.Edit {
        @Parameters(index = "1", paramLabel = "KEPT", description = "The one that keeps its name and place.")
        String kept;

        @Parameters(
                index = "2",
                paramLabel = "OTHER",
                description = "The one that is the same, now and in later imports.")
        String absorbed;

        @Override
        CorpusEdit edit() {
            return IdentityCorrections.merge(kept, absorbed);
        }
    }

    @Command(
            name = "merge-activities",
            description = "Make each protein's activity that of its catalytic domain, wherever it has both.")
    static final class MergeActivities extends EditCommand.Edit {
        @Override
        CorpusEdit edit() {
            return IdentityCorrections.mergeActivities();
        }
    }

    @Command(
            name = "split",
            description =
                    "Say that in some interactions a protein, region, site, residue or state is another; or that their action is their own.")
    static final class Split extends EditCommand.Edit {
        @Parameters(index = "1", paramLabel = "THING", description = "What is two things, or the word action.")
        String thing;

        @Parameters(
                index = "2..*",
                arity = "1..*",
                paramLabel = "INTERACTION",
                description = "The interactions that mean the other.")
        List<String> ids;

        @Option(names = "--as", paramLabel = "OTHER", description = "The other's accession, position or name.")
        @Nullable
        String other;

        @Option(names = "--span", paramLabel = "START-END", description = "Where the other region or site lies.")
        @Nullable
        String span;

        @Override
        public @Nullable String misuse() {
            if (thing.equals("action")) {
                return other == null && span == null ? null : "an action takes no --as or --span";
            }
            return other == null ? "say what the other is with --as" : null;
        }

        @Override
        CorpusEdit edit() {
            return thing.equals("action")
                    ? IdentityCorrections.splitAction(ids)
                    : IdentityCorrections.split(thing, ids, requireNonNull(other), span);
        }
    }

    abstract static class OfPart extends EditCommand.Edit {
        @Parameters(index = "1", paramLabel = "PART", description = "The region or site, as in GRB2:SH2.")
        String name;
    }

    @Command(name = "locate", description = "Say where a region or site lies.")
    static final class Locate extends OfPart {
        @Parameters(index = "2", paramLabel = "START-END", description = "Its first and last position.")
        String span;

        @Override
        CorpusEdit edit() {
            return IdentityCorrections.locate(name, span);
        }
    }

    @Command(name = "rename", description = "Rename a region or site. Imports still find it by its sources' names.")
    static final class Rename extends OfPart {
        @Parameters(index = "2", paramLabel = "NAME", description = "Its new name.")
        String newName;

        @Override
        CorpusEdit edit() {
            return IdentityCorrections.rename(name, newName);
        }
    }
}
