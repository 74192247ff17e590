package bio.lode.app.rest;

import bio.lode.app.Refusal;
import java.io.Writer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a job of the API leaves when its work returns.
 *
 * @param refusal why the job counts as failed although it has a result
 * @param files by the last segment of their address
 */
public record JobProduct(JobResult result, @Nullable Refusal refusal, Map<String, JobFile> files) {
    public record JobFile(String mediaType, Replies.Writing<Writer> writing) {}

    public static JobProduct of(JobResult result) {
        return new JobProduct(result, null, Map.of());
    }
}
