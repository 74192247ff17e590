package bio.lode.app.rest;

import bio.lode.app.FileProblems;
import bio.lode.app.Refusal;
import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.jobs.Job;
import bio.lode.app.jobs.Jobs;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/** The jobs that the API has started, with their temporary files. A user sees their own, and an administrator all. */
@Singleton
public final class ApiJobs {
    public static final Closeable NO_FILE = () -> {};

    private final Jobs jobs;
    private final CurrentUser user;
    private final List<Held> held = new ArrayList<>();

    private record Held(Job<JobProduct> job, Closeable input, Closeable output) {}

    ApiJobs(Jobs jobs, CurrentUser user) {
        this.jobs = jobs;
        this.user = user;
    }

    /**
     * Answers 202, with the job's address.
     *
     * @param input is closed once the job has ended
     * @param output is closed once the job is forgotten
     */
    public synchronized Response start(
            String title, Closeable input, Closeable output, Function<Job.Progress, JobProduct> work) {
        sweep();
        Job<JobProduct> job;
        try {
            job = jobs.start(title, user.name(), progress -> {
                try {
                    return work.apply(progress);
                } finally {
                    discard(input);
                }
            });
        } catch (Refusal tooMany) {
            discard(input);
            discard(output);
            throw tooMany;
        }
        held.add(new Held(job, input, output));
        return Replies.located(Response.Status.ACCEPTED, JobEntry.of(job), "jobs", job.id());
    }

    /** For work that any reader may ask for: a user has one unfinished job of this title at a time. */
    public synchronized Response startAlone(String title, Function<Job.Progress, JobProduct> work) {
        for (Job<?> other : jobs.of(user.name())) {
            if (other.title().equals(title) && other.status().ended() == null) {
                throw new Refusal(
                        Refusal.Kind.CONFLICT,
                        "your job " + other.id() + " of this kind has not ended. Wait for it, or cancel it");
            }
        }
        return start(title, NO_FILE, NO_FILE, work);
    }

    /** Oldest first. */
    synchronized List<Job<JobProduct>> visible() {
        sweep();
        return held.stream()
                .map(Held::job)
                .filter(job -> job.owner().equals(user.name()) || user.has(Role.ADMINISTRATOR))
                .toList();
    }

    /** Another user's job is refused like one that is not there. */
    Job<JobProduct> get(String id) {
        return visible().stream()
                .filter(job -> job.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Refusal.Kind.MISSING,
                        "you have no job '" + id
                                + "'. Jobs are kept for an hour after their end, or until Lode stops"));
    }

    /** A job that was cancelled while it waited has never run, and so still has its input. */
    private void sweep() {
        for (Iterator<Held> all = held.iterator(); all.hasNext(); ) {
            Held one = all.next();
            if (one.job.status().ended() != null) {
                discard(one.input);
            }
            if (!jobs.of(one.job.owner()).contains(one.job)) {
                discard(one.output);
                all.remove();
            }
        }
    }

    @PreDestroy
    synchronized void stop() {
        for (Held one : held) {
            one.job.cancel();
            discard(one.input);
            discard(one.output);
        }
    }

    /** A file that stays behind must not make a job that has committed look failed. */
    private static void discard(Closeable file) {
        try {
            file.close();
        } catch (IOException failure) {
            System.err.println("lode: a temporary file stays behind: " + FileProblems.describe(failure));
        }
    }
}
