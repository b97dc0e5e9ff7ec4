@import dev.parley.analysis.internal.graph.ProviderApiUsage
@import dev.parley.internal.text.Text
@import dev.parley.registry.internal.dashboard.page.PaginatedList
@import dev.parley.registry.internal.dashboard.services.PublishedVersionPage
@import java.util.List
@param PaginatedList<PublishedVersionPage.OperationUsage> operations
@template.table(label = "Operations", columns = List.of("Operation", "Used by"), rows = @`
  @for(PublishedVersionPage.OperationUsage offered : operations.items())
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
        @if(!offered.usedFields().items().isEmpty())
          <details>
            <summary>${Text.count(offered.usedFields().items().size() + offered.usedFields().omitted(), "field")} in use</summary>
            <dl class="rules">
              @for(ProviderApiUsage.UsedElement use : offered.usedFields().items())
                <dt><code>${use.location()}</code> @if(use.isDeprecated())@template.badge(word = "deprecated")@endif</dt>
                <dd>${Text.shorten(String.join(", ", use.consumers()), 300)}</dd>
              @endfor
            </dl>
            @template.more(list = offered.usedFields())
          </details>
        @endif
      </td>
    </tr>
  @endfor
`)
@template.pager(list = operations, of = "operations")
