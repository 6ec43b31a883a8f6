package org.headroom.platform.backup;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.headroom.platform.access.Needs;
import org.headroom.platform.access.Role;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** All the stored data, as one file. */
@RestController
@Tag(name = "Backup")
class BackupController {
    private static final Logger LOG = LoggerFactory.getLogger(BackupController.class);
    private static final String ZIP = "application/zip";

    private final DataSource database;

    BackupController(DataSource database) {
        this.database = database;
    }

    /** Take a backup. The backup is of one moment, and holds up no other request. The setting headroom.restore loads it into either kind of database. */
    @GetMapping(value = "/backup", produces = ZIP)
    @Needs(Role.ADMINISTER)
    @ApiResponse(
            responseCode = "200",
            description = "The backup.",
            content = @Content(mediaType = ZIP, schema = @Schema(type = "string", format = "binary")))
    void getBackup(HttpServletResponse response) throws IOException {
        response.setContentType(ZIP);
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=headroom-backup.zip");
        try {
            Backups.write(database, response.getOutputStream());
        } catch (SQLException e) {
            // Given this cause, Spring would blame the client, and end the answer as if it were whole.
            LOG.error("The backup failed", e);
            throw new ProblemException(
                    ProblemType.UNAVAILABLE, "The database failed during the backup. Try again shortly.");
        }
    }
}
