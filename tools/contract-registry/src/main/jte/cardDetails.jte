@import dev.parley.fixture.Fixture
@import dev.parley.internal.fixture.StoredFixture
@import dev.parley.registry.internal.dashboard.page.DashboardLinks
@import dev.parley.registry.internal.dashboard.page.DisplayFormats
@import dev.parley.registry.internal.dashboard.review.FixtureReviewCard
@import java.util.Map
@param FixtureReviewCard card
!{StoredFixture fixture = card.fixture();}
<div class="terms">
  @if(fixture.isEditedSinceApproval())
    <p class="callout unknown">It was edited after its approval, and is ignored until it is approved again.</p>
  @endif
  @if(!card.states().isEmpty())
    <h4>Given</h4>
    @for(String state : card.states())
      <p>${state}</p>
    @endfor
  @endif
  <h4>Expects</h4>
  @if(card.expects().items().isEmpty())
    <p>${fixture.isHttp() ? "This status, and a response that conforms" : "That it conforms"} to the spec.</p>
  @else
    <dl class="rules">
      @for(Map.Entry<String, String> rule : card.expects().items())
        <dt><code>${rule.getKey()}</code></dt><dd>${rule.getValue()}</dd>
      @endfor
    </dl>
    @template.more(list = card.expects())
  @endif
  @for(FixtureReviewCard.ReplacedFixture replaced : card.replaces())
    <h4>Replaces <a href="${DashboardLinks.fixture(replaced.old())}"><code>${replaced.old().id()}</code></a> <span class="remark">${DisplayFormats.status(replaced.old())}</span></h4>
    <div class="code difference">
      @for(String line : replaced.difference().items())
        <div class="${line.startsWith("+") ? "added" : "removed"}">${line}</div>
      @else
        <div>No difference in what is sent or expected.</div>
      @endfor
    </div>
    @template.more(list = replaced.difference())
  @endfor
  @if(card.preview().isPresent())
    <h4>Preview</h4>
    <p class="callout ${card.preview().get().passed() ? "yes" : "no"}">It ${card.preview().get().describe()}</p>
  @elseif(fixture.status() == Fixture.Status.DRAFT)
    <h4>Preview</h4>
    <p class="soft">The provider has not replayed it yet.</p>
  @endif
  @if(fixture.isStep())
    <h4>Sequence</h4>
    <p>${fixture.sequenceNote()}</p>
  @endif
  @if(!fixture.environments().isEmpty())
    <h4>Only in</h4>
    <p>${String.join(", ", fixture.environments())}</p>
  @endif
  @if(fixture.test().isPresent())
    <h4>Test</h4>
    <p><code>${fixture.test().get()}</code></p>
  @endif
  @if(fixture.approvedBy().isPresent())
    <h4>Approved</h4>
    <p>by ${fixture.approvedBy().get()}@if(fixture.approvedAt().isPresent()), @template.ago(at = fixture.approvedAt().get())@endif</p>
  @endif
  @if(!card.canReview())
    <h4>Priority</h4>
    <p>${fixture.priority()}</p>
    @if(!fixture.notes().isEmpty())
      <h4>Notes</h4>
      <p class="notes">${fixture.notes()}</p>
    @endif
  @endif
</div>
