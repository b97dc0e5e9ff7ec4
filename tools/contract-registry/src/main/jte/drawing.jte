@import dev.parley.registry.internal.dashboard.page.DashboardLinks
@import dev.parley.internal.text.Text
@import dev.parley.registry.internal.dashboard.graph.GraphDrawing
@import dev.parley.registry.internal.dashboard.graph.DependencyGraphPage
@import dev.parley.registry.internal.dashboard.graph.DependencyVerdict
@import dev.parley.registry.internal.dashboard.page.DisplayFormats
@import java.util.List
@param DependencyGraphPage page
@param GraphDrawing drawing
@if(drawing.boxes().size() < page.matchingServices().size())
  <p class="callout plain">Shown and checked: ${drawing.boxes().size()} of ${page.matchingServices().size()} services, ${page.request().text("service").isEmpty() ? "the most relied on" : "the nearest"} first. Choose an owner or a service to see others.</p>
@endif
<figure class="panel graph">
  <div class="scroll" role="region" aria-label="The graph. The tables below have the same data." tabindex="0">
    <svg class="${drawing.width() < 1500 ? "fits" : "large"}" width="${drawing.width()}" height="${drawing.height()}" viewBox="0 0 ${drawing.width()} ${drawing.height()}">
      <defs>
        @for(DependencyVerdict judgement : DependencyVerdict.values())
          <marker id="to-${DisplayFormats.label(judgement)}" class="${DisplayFormats.label(judgement)}" markerUnits="userSpaceOnUse" markerWidth="9" markerHeight="8" refX="8" refY="4" orient="auto-start-reverse"><path d="M0 0l9 4-9 4z"></path></marker>
        @endfor
      </defs>
      @for(GraphDrawing.Line line : drawing.lines())
        !{String head = "url(#to-" + DisplayFormats.label(line.verdict()) + ")";}
        <path class="edge ${DisplayFormats.label(line.verdict())}" d="${line.path()}" marker-start="${line.pointsBack() ? head : null}" marker-end="${line.pointsBack() ? null : head}"><title>${line.edge().from()} relies on ${line.edge().to()}: ${DisplayFormats.label(line.verdict())}</title></path>
      @endfor
      @for(GraphDrawing.Box box : drawing.boxes())
        !{String name = box.node().name();}
        <a class="node ${DisplayFormats.label(box.verdict())}${name.equals(page.request().text("service")) ? " chosen" : ""}${page.request().text("owner").isEmpty() || page.request().text("owner").equals(box.node().owner()) ? "" : " foreign"}" href="${name.equals(page.request().text("service")) ? DashboardLinks.service(name) : page.link("", name)}" transform="translate(${box.x()} ${box.y()})">
          <title>${name}, ${box.subtitle()}: ${DisplayFormats.label(box.verdict())}</title>
          <rect width="${GraphDrawing.BOX_WIDTH}" height="${GraphDrawing.BOX_HEIGHT}" rx="9"></rect>
          <text class="name" x="12" y="22">${Text.shorten(name, 20)}</text>
          <text class="about" x="12" y="39">${Text.shorten(box.subtitle(), 26)}</text>
          @if(!box.verdict().symbol().isEmpty())
            <circle cx="${GraphDrawing.BOX_WIDTH - 12}" r="9"></circle>
            <text class="sign" x="${GraphDrawing.BOX_WIDTH - 12}" y="4">${box.verdict().symbol()}</text>
          @endif
        </a>
      @endfor
    </svg>
  </div>
  <figcaption>
    @for(DependencyVerdict judgement : List.of(DependencyVerdict.YES, DependencyVerdict.UNKNOWN, DependencyVerdict.NO, DependencyVerdict.UNTESTED))
      <span><svg width="28" height="8" aria-hidden="true"><path class="edge ${DisplayFormats.label(judgement)}" d="M0 4h28"></path></svg>${judgement.symbol()} ${DisplayFormats.label(judgement)}</span>
    @endfor
    <span class="soft">Based on approvals, results and declared version ranges. A service shows the worst verdict of its arrows.</span>
  </figcaption>
</figure>
