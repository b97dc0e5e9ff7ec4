@import dev.parley.analysis.internal.deploy.Uses
@import dev.parley.internal.text.Text
@import dev.parley.registry.internal.dashboard.page.Paged
@import dev.parley.registry.internal.dashboard.services.VersionPage
@import java.util.List
@param Paged<VersionPage.Offered> operations
@template.table(label = "Operations", columns = List.of("Operation", "Used by"), rows = @`
  @for(VersionPage.Offered offered : operations.items())
    <tr>
      <th scope="row" class="wide">
        <span class="method">${offered.endpoint().method()}</span> <code>${offered.endpoint().path()}</code>
        @if(offered.endpoint().isDeprecated()) @template.badge(word = "deprecated")@endif
        <small class="indented">${offered.endpoint().id()}${offered.endpoint().summary().isEmpty() ? "" : " · " + offered.endpoint().summary()}</small>
      </th>
      <td class="wide half">
        @if(offered.consumers().items().isEmpty())<span class="soft">No known consumer</span>@endif
        @template.serviceChips(names = offered.consumers().items())
        @template.more(list = offered.consumers())
        @if(!offered.places().items().isEmpty())
          <details>
            <summary>${Text.count(offered.places().items().size() + offered.places().more(), "field")} in use</summary>
            <dl class="rules">
              @for(Uses.Row use : offered.places().items())
                <dt><code>${use.place()}</code> @if(use.isDeprecated())@template.badge(word = "deprecated")@endif</dt>
                <dd>${Text.shorten(String.join(", ", use.consumers()), 300)}</dd>
              @endfor
            </dl>
            @template.more(list = offered.places())
          </details>
        @endif
      </td>
    </tr>
  @endfor
`)
@template.pager(list = operations, of = "operations")
