@import dev.parley.registry.internal.dashboard.page.Links
@import dev.parley.internal.text.Text
@import dev.parley.registry.internal.dashboard.graph.Drawing
@import dev.parley.registry.internal.dashboard.graph.GraphPage
@import dev.parley.registry.internal.dashboard.graph.Judgement
@import dev.parley.registry.internal.dashboard.page.Words
@import java.util.List
@param GraphPage page
@param Drawing drawing
@if(drawing.boxes().size() < page.wanted().size())
  <p class="callout plain">Drawn and judged: ${drawing.boxes().size()} of ${page.wanted().size()} services, ${page.service().isEmpty() ? "the most relied on" : "the nearest"} first. Choose an owner or a service to see others.</p>
@endif
<figure class="panel graph">
  <div class="scroll" role="region" aria-label="The graph. The tables below say the same." tabindex="0">
    <svg class="${drawing.width() < 1500 ? "fits" : "large"}" width="${drawing.width()}" height="${drawing.height()}" viewBox="0 0 ${drawing.width()} ${drawing.height()}">
      <defs>
        @for(Judgement judgement : Judgement.values())
          <marker id="to-${Words.of(judgement)}" class="${Words.of(judgement)}" markerUnits="userSpaceOnUse" markerWidth="9" markerHeight="8" refX="8" refY="4" orient="auto-start-reverse"><path d="M0 0l9 4-9 4z"></path></marker>
        @endfor
      </defs>
      @for(Drawing.Line line : drawing.lines())
        !{String head = "url(#to-" + Words.of(line.judgement()) + ")";}
        <path class="edge ${Words.of(line.judgement())}" d="${line.path()}" marker-start="${line.pointsBack() ? head : null}" marker-end="${line.pointsBack() ? null : head}"><title>${line.edge().from()} relies on ${line.edge().to()}: ${Words.of(line.judgement())}</title></path>
      @endfor
      @for(Drawing.Box box : drawing.boxes())
        !{String name = box.node().name();}
        <a class="node ${Words.of(box.judgement())}${name.equals(page.service()) ? " chosen" : ""}${page.owner().isEmpty() || page.owner().equals(box.node().owner()) ? "" : " foreign"}" href="${name.equals(page.service()) ? Links.service(name) : page.link("", name)}" transform="translate(${box.x()} ${box.y()})">
          <title>${name}, ${box.remark()}: ${Words.of(box.judgement())}</title>
          <rect width="${Drawing.BOX_WIDTH}" height="${Drawing.BOX_HEIGHT}" rx="9"></rect>
          <text class="name" x="12" y="22">${Text.shorten(name, 20)}</text>
          <text class="about" x="12" y="39">${Text.shorten(box.remark(), 26)}</text>
          @if(!box.judgement().sign().isEmpty())
            <circle cx="${Drawing.BOX_WIDTH - 12}" r="9"></circle>
            <text class="sign" x="${Drawing.BOX_WIDTH - 12}" y="4">${box.judgement().sign()}</text>
          @endif
        </a>
      @endfor
    </svg>
  </div>
  <figcaption>
    @for(Judgement judgement : List.of(Judgement.YES, Judgement.UNKNOWN, Judgement.NO, Judgement.UNTESTED))
      <span><svg width="28" height="8" aria-hidden="true"><path class="edge ${Words.of(judgement)}" d="M0 4h28"></path></svg>${judgement.sign()} ${Words.of(judgement)}</span>
    @endfor
    <span class="soft">By approvals, results and declared ranges. A service has the sign of its worst arrow.</span>
  </figcaption>
</figure>
