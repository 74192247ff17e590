package bio.lode.app.rest;

import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The {@code @BeanParam} of whatever can be tried without effect. */
public final class DryRunParam {
    @QueryParam("dryRun")
    @Parameter(description = "Say what would happen, but change nothing.", schema = @Schema(type = SchemaType.BOOLEAN))
    @Nullable
    String dryRun;

    public boolean isSet() {
        return Arguments.flag("dryRun", dryRun);
    }
}
