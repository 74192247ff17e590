package bio.lode.app.conditions;

import static java.util.stream.Collectors.joining;

import bio.lode.app.Refusal;
import bio.lode.app.curation.AtHead;
import bio.lode.app.curation.Attempt;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.curation.Corpora;
import bio.lode.app.curation.Things;
import bio.lode.app.report.Counted;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.Curation;
import bio.lode.corpus.condition.Amendment;
import bio.lode.corpus.condition.Condition;
import bio.lode.corpus.condition.Selection;
import java.time.Instant;
import java.util.List;

/**
 * An edit of a whole mechanism, by the names of things.
 *
 * @param condition in the words of an interaction's sentence, such as "with S90" or "not bound to SOS1"
 */
public record ConditionRequest(Verb verb, NamedSelection mechanism, String condition) {
    private static final int MOST_NAMED = 20;

    public enum Verb {
        /** Is refused if any interaction contradicts the condition. */
        REQUIRE,
        /** Leaves those that contradict it as they are, and flags them. */
        REQUIRE_WHERE_POSSIBLE,
        DROP
    }

    /** Stores nothing. Contradicted interactions are listed, and refuse nothing here. */
    public AtHead<Amendment> preview(Corpora corpora, String corpus, String branch) {
        return corpora.trial(corpus, branch, open -> applyTo(open, ""));
    }

    public Changed<Amendment> commit(Corpora corpora, CommitRequest request) {
        return corpora.change(request, corpus -> {
            Amendment amendment = applyTo(corpus, request.author());
            if (verb == Verb.REQUIRE && !amendment.contradicted().isEmpty()) {
                throw refusal(amendment.contradicted());
            }
            return Attempt.kept(amendment, amendment.summary());
        });
    }

    /** What a preview rests on. If this is the same at two heads, so is the preview. */
    public List<List<String>> bearingsIn(Corpus corpus) {
        return List.of(
                corpus.rulings(),
                corpus.nuggetsOf(Things.entity(corpus, mechanism.place()).protoform()).stream()
                        .map(nugget -> nugget.sentence() + " " + nugget.rate())
                        .toList());
    }

    private Amendment applyTo(Corpus corpus, String author) {
        String action = mechanism.action();
        Selection selection = new Selection(
                mechanism.activity(),
                Things.entity(corpus, mechanism.place()),
                action == null ? null : Things.nugget(corpus, action));
        Condition read = new ConditionWords(corpus, selection.place()).read(condition);
        Curation curation = corpus.curation(author, Instant.now());
        return verb == Verb.DROP
                ? curation.drop(selection, read)
                : curation.require(selection, read, verb == Verb.REQUIRE_WHERE_POSSIBLE);
    }

    private static Refusal refusal(List<Amendment.Unchanged> contradicted) {
        return new Refusal(
                Refusal.Kind.CONFLICT,
                "the condition contradicts %s, so nothing was changed: %s%s. Correct that first, or exempt what is contradicted"
                        .formatted(
                                Counted.of(contradicted.size(), "interaction"),
                                contradicted.stream()
                                        .limit(MOST_NAMED)
                                        .map(one -> one.nugget() + " '" + one.sentence() + "' (" + one.reason() + ")")
                                        .collect(joining("; ")),
                                contradicted.size() > MOST_NAMED ? "; and more, which a dry run lists" : ""));
    }
}
