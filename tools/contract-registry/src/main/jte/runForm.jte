@import dev.parley.registry.internal.dashboard.page.PageLayoutModel
@import dev.parley.registry.internal.dashboard.review.FixtureReviewCard
@import java.util.List
@param PageLayoutModel frame
@param List<FixtureReviewCard> cards
@param String next
<form class="whole-run" method="post" action="/review">
  <input type="hidden" name="token" value="${frame.formToken()}">
  <input type="hidden" name="back" value="${frame.currentUrl()}#${next}">
  @for(FixtureReviewCard card : cards)
    <input type="hidden" name="shown" value="${card.fingerprint()}">
  @endfor
  <%-- Save comes first, since Enter in a field presses the first button. --%>
  <details>
    <summary class="button quiet">Note, priority</summary>
    <div class="panel">
      <label>Add a note to each <input name="note" maxlength="10000" autocomplete="off"></label>
      <label>Priority of each <input name="priority" type="number" placeholder="Unchanged"></label>
      <button name="deed" value="save">Save these ${cards.size()}</button>
    </div>
  </details>
  <button name="deed" value="reject" data-run-key="R">Reject these ${cards.size()}</button>
  <button name="deed" value="approve" data-run-key="A">Approve these ${cards.size()}</button>
</form>
