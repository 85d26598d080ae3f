package picaterm.sru.provider;

import java.util.List;
import java.util.Optional;
import picaterm.sru.Target;

/** The remote catalogues of a session: those of the settings in their order, then the packed. */
public record Providers(List<Provider> all) {
  /** Only these targets, without a proxy and without the packed ones. */
  public static Providers of(List<Target> targets) {
    return new Providers(
        targets.stream()
            .map(target -> new Provider(target, true, Provider.Numbers.UNKNOWN, Optional.empty()))
            .toList());
  }

  public Optional<Provider> named(String name) {
    return all.stream().filter(each -> each.name().equalsIgnoreCase(name)).findFirst();
  }

  /** The first of the settings. A packed target is asked only by its name. */
  public Optional<Provider> usual() {
    return all.stream().filter(Provider::configured).findFirst();
  }

  public Optional<Provider> gnd() {
    return named("gnd");
  }

  public List<String> names() {
    return all.stream().map(Provider::name).toList();
  }
}
