import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { RenderRequest } from '../../src/protocol';
import { post } from '../state/post';

/** Keeps the recipient on screen as a case for `rpl test`. */
export function SaveTest({ request }: { readonly request: RenderRequest }): VNode {
  const [name, setName] = useState('');
  const [answer, setAnswer] = useState('');
  useEffect(() => setAnswer(''), [request.row, JSON.stringify(request.edits)]);

  function save(event: Event): void {
    event.preventDefault();
    post<{ file: string }>('/api/test', { ...request, name }).then(
      ({ file }) => {
        setName('');
        setAnswer(`Saved in ${file}.`);
      },
      (error: Error) => setAnswer(error.message),
    );
  }

  return (
    <form class="group" onSubmit={save}>
      <header>
        <h2>
          <label for="test-name">Save as a test</label>
        </h2>
        {name.trim() !== '' && (
          <button type="submit" class="text-button">
            Save
          </button>
        )}
      </header>
      <input
        id="test-name"
        class="text-field"
        placeholder="What this recipient shows"
        autocomplete="off"
        required
        pattern=".*\S.*"
        value={name}
        onInput={({ currentTarget }) => setName(currentTarget.value)}
      />
      {answer && (
        <p class="hint" role="status">
          {answer}
        </p>
      )}
    </form>
  );
}
