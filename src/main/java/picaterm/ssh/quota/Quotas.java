package picaterm.ssh.quota;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import picaterm.text.Language;

/** The quotas of a server's users, which are all of one size. */
public final class Quotas {
  public static final int USUAL_MEGABYTES = 2000;

  private final Map<Path, FolderQuota> byFolder = new ConcurrentHashMap<>();
  private final long megabytes;
  private final Language language;

  public Quotas(long megabytes, Language language) {
    this.megabytes = megabytes;
    this.language = language;
  }

  public FolderQuota of(Path home) {
    return byFolder.computeIfAbsent(home, folder -> new FolderQuota(folder, megabytes, language));
  }
}
