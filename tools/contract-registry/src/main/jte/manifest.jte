@import dev.parley.manifest.internal.ManifestSummary
@import java.util.List
@import java.util.Map
@param ManifestSummary manifest
@if(!manifest.interfaces().isEmpty())
  <h2>Interfaces</h2>
  @template.table(label = "Interfaces", columns = List.of("Name", "Type", "Port", "Visibility", "Contract"), rows = @`
    @for(ManifestSummary.Interface way : manifest.interfaces())
      <tr><th scope="row">${way.name()}</th><td>${way.type()}</td><td>${way.port()}</td><td>${way.visibility()}</td><td><code>${way.contract()}</code></td></tr>
    @endfor
  `)
@endif
@for(ManifestSummary.Configuration configuration : manifest.configurations())
  <h2>Configuration <small>${configuration.name()} <code>${configuration.source()}</code></small></h2>
  @template.alert(text = configuration.problem())
  @if(!configuration.properties().isEmpty())
    @template.table(label = "Configuration " + configuration.name(), columns = List.of("Setting", "Type", "Required", "Default", "Description"), rows = @`
      @for(ManifestSummary.Property setting : configuration.properties())
        <tr><th scope="row"><code>${setting.name()}</code></th><td>${setting.type()}</td><td>${setting.required() ? "yes" : "no"}</td><td><code>${setting.defaultValue()}</code></td><td class="wide">${setting.description()}</td></tr>
      @endfor
    `)
  @endif
@endfor
<h2>Runtime</h2>
<dl class="panel facts">
  <div><dt>Manifest</dt><dd>${manifest.name()} ${manifest.version()}</dd></div>
  @if(!manifest.image().isEmpty())
    <div><dt>Image</dt><dd>${manifest.image()}</dd></div>
  @endif
  @for(Map<String, String> facts : List.of(manifest.runtime(), manifest.metadata()))
    @for(Map.Entry<String, String> fact : facts.entrySet())
      <div><dt>${fact.getKey()}</dt><dd>${fact.getValue()}</dd></div>
    @endfor
  @endfor
</dl>
@if(!manifest.dependencies().isEmpty())
  <h2>Declared dependencies</h2>
  @template.table(label = "Declared dependencies", columns = List.of("Name", "Versions", "Required", "Reference"), rows = @`
    @for(ManifestSummary.Dependency needed : manifest.dependencies())
      <tr><th scope="row">${needed.name()}</th><td><code>${needed.compatibility()}</code></td><td>${needed.required() ? "yes" : "no"}</td><td><code>${needed.ref()}</code></td></tr>
    @endfor
  `)
@endif
@if(!manifest.policies().isEmpty())
  <h2>Policies</h2>
  @template.table(label = "Policies", columns = List.of("Policy", "Result", "Why"), rows = @`
    @for(ManifestSummary.Policy policy : manifest.policies())
      <tr>
        <th scope="row">${policy.name()}<small class="mono">${policy.source()}</small></th>
        <td>@template.badge(word = policy.result())</td>
        <td class="wide">@for(String message : policy.messages())<p>@template.prose(text = message)</p>@endfor</td>
      </tr>
    @endfor
  `)
@endif
