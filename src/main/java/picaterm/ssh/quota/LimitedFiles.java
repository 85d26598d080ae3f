package picaterm.ssh.quota;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.CopyOption;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import org.apache.sshd.common.file.root.RootedFileSystemProvider;

/**
 * A user's folder as a file system that no path leads out of, and whose streams, copies and new
 * folders count against the quota. Uploads by sftp use an {@link UploadChannel} instead.
 */
public final class LimitedFiles extends RootedFileSystemProvider {
  private final FolderQuota quota;

  public LimitedFiles(FolderQuota quota) {
    this.quota = quota;
  }

  /** The quota of a path in such a file system. */
  public static FolderQuota quotaOf(Path path) {
    return ((LimitedFiles) path.getFileSystem().provider()).quota;
  }

  @Override
  public OutputStream newOutputStream(Path path, OpenOption... options) throws IOException {
    quota.take(FolderQuota.ENTRY);
    return new FilterOutputStream(super.newOutputStream(path, options)) {
      @Override
      public void write(int b) throws IOException {
        quota.take(1);
        out.write(b);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        quota.take(length);
        out.write(bytes, offset, length);
      }
    };
  }

  @Override
  public void createDirectory(Path directory, FileAttribute<?>... attributes) throws IOException {
    if (!Files.exists(directory)) {
      quota.take(FolderQuota.ENTRY);
    }
    super.createDirectory(directory, attributes);
  }

  @Override
  public void copy(Path source, Path target, CopyOption... options) throws IOException {
    quota.take(FolderQuota.ENTRY + Files.size(source));
    super.copy(source, target, options);
  }
}
