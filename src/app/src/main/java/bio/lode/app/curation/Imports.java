package bio.lode.app.curation;

import bio.lode.app.Refusal;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.model.Definition;
import bio.lode.importers.Importer;
import bio.lode.importers.kami.DefinitionReader;
import bio.lode.importers.kami.PlacedDefinition;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Brings files of interactions and of definitions into a corpus. Each call is one commit, or changes nothing. */
@Singleton
public final class Imports {
    private final Corpora corpora;

    /**
     * How to import.
     *
     * @param format null to find it from each file's content
     * @param strict whether one skipped record refuses the whole import
     * @param listsImported whether the account has a remark for each imported record too
     */
    public record Options(@Nullable String format, boolean dryRun, boolean strict, boolean listsImported) {
        public static final Options USUAL = new Options(null, false, false, false);

        public boolean accepts(ImportAccount account) {
            return account.imported() > 0 && !(strict && account.skipped() > 0);
        }
    }

    /** The definitions as they were given, and what their author should know. */
    public record Defined(List<Definition> definitions, List<String> warnings) {}

    Imports(Corpora corpora) {
        this.corpora = corpora;
    }

    /** Makes the corpus if need be. */
    public Changed<ImportAccount> interactions(CommitRequest request, List<Source> sources, Options options) {
        return corpora.changeOrCreate(
                request,
                corpus -> aggregate(corpus, sources, request.author(), options),
                account -> !options.dryRun() && options.accepts(account));
    }

    static ImportAccount aggregate(Corpus corpus, List<Source> sources, String author, Options options) {
        Intake intake = new Intake(corpus, author, Instant.now(), options.listsImported());
        sources.forEach(source -> source.read(input -> Importer.read(input, options.format(), intake)));
        return intake.finish();
    }

    public Changed<Defined> definitions(CommitRequest request, Source source) {
        return corpora.change(request, corpus -> define(corpus, source));
    }

    static Defined define(Corpus corpus, Source source) {
        List<Definition> definitions = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        source.read(input -> {
            for (PlacedDefinition placed :
                    DefinitionReader.read(input, (place, warning) -> warnings.add(place + ": " + warning))) {
                try {
                    corpus.define(placed.definition())
                            .forEach(warning -> warnings.add(placed.place() + ": " + warning));
                } catch (KnowledgeException refusal) {
                    throw new Refusal(placed.place() + ": " + refusal.getMessage(), refusal);
                }
                definitions.add(placed.definition());
            }
            if (definitions.isEmpty()) {
                throw new Refusal(input.name() + ": it holds no definition");
            }
        });
        return new Defined(definitions, warnings);
    }
}
