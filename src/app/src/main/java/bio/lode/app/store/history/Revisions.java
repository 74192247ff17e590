package bio.lode.app.store.history;

import bio.lode.app.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the commit that a user names, as git would. */
public final class Revisions {
    private static final Pattern PREFIX = Pattern.compile("\\p{XDigit}{4,40}");
    private static final Pattern STEP = Pattern.compile("([~^])(\\d{0,9})");
    private static final int MOST_CANDIDATES_SHOWN = 5;

    private final History history;

    public Revisions(History history) {
        this.history = history;
    }

    public CommitInfo resolve(String revision) {
        Matcher step = STEP.matcher(revision);
        int position = step.find() ? step.start() : revision.length();
        CommitInfo commit =
                history.commit(start(revision.substring(0, position))).info();
        for (; position < revision.length(); position = step.end()) {
            if (!step.region(position, revision.length()).lookingAt()) {
                throw new Refusal("'%s' is not a revision. Only ~N or ^ may follow a branch or commit, as in main~2"
                        .formatted(revision));
            }
            int number = step.group(2).isEmpty() ? 1 : Integer.parseInt(step.group(2));
            if (step.group(1).equals("~")) {
                for (int i = 0; i < number; i++) {
                    commit = parent(commit, 1, revision);
                }
            } else if (number > 0) {
                commit = parent(commit, number, revision);
            }
        }
        return commit;
    }

    private String start(String name) {
        return name.equals(AllowedNames.HEAD)
                ? history.head(AllowedNames.MAIN)
                : history.findHead(name).orElseGet(() -> withPrefix(name));
    }

    private String withPrefix(String prefix) {
        List<String> ids = PREFIX.matcher(prefix).matches()
                ? CommitRow.idsStartingWith(history.corpusId(), prefix.toLowerCase(Locale.ROOT), MOST_CANDIDATES_SHOWN)
                : List.of();
        if (ids.isEmpty()) {
            throw new Refusal(
                    Refusal.Kind.MISSING,
                    "corpus '%s' has no branch or commit '%s'. Give HEAD, at least 4 digits of an id from its log, or one of its branches: %s"
                            .formatted(history.corpusName(), prefix, history.branchNames()));
        }
        if (ids.size() > 1) {
            throw new Refusal("'%s' starts several commits of corpus '%s', such as %s. Give more digits"
                    .formatted(prefix, history.corpusName(), String.join(", ", ids)));
        }
        return ids.get(0);
    }

    private CommitInfo parent(CommitInfo commit, int number, String revision) {
        if (number > commit.parents().size()) {
            throw new Refusal("corpus '%s' has no revision '%s': commit %s %s. Its log lists the commits"
                    .formatted(
                            history.corpusName(),
                            revision,
                            commit.id(),
                            commit.parents().isEmpty() ? "is the first" : "has no parent " + number));
        }
        return history.commit(commit.parents().get(number - 1)).info();
    }
}
