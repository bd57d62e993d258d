export const styles = `
  .notes-app {
    position: fixed; top: 0; right: 0; bottom: 0; left: 0; display: flex; justify-content: center;
    background: #eceef5; color: #1d2233; font: 16px/24px system-ui, sans-serif;
  }
  .notes-app section { display: flex; flex-direction: column; width: 100%; max-width: 480px; background: #fff; }
  .notes-app h1 { margin: 0; font-size: 22px; line-height: 28px; }
  .notes-app p { margin: 0; color: #5b6178; }
  .notes-app button {
    padding: 8px 20px; border: 0; border-radius: 20px; background: #3f46c8; color: #fff;
    font: inherit; font-weight: 600; cursor: pointer;
  }
  .notes-app header { display: flex; align-items: center; justify-content: space-between; padding: 20px 16px; }
  .notes-welcome { align-items: center; justify-content: center; gap: 16px; }
  .notes-rows { flex: 1; min-height: 0; padding: 0 16px; }
  .note {
    display: flex; align-items: center; gap: 14px; padding: 0 14px; cursor: grab;
    border-bottom: 8px solid transparent; border-radius: 12px 12px 12px 12px / 12px 12px 20px 20px;
    background-clip: padding-box;
  }
  .note[data-priority='low'] { background-color: #bfe8c5; }
  .note[data-priority='normal'] { background-color: #ffd9a0; }
  .note[data-priority='high'] { background-color: #ffb8b3; }
  .note-number {
    min-width: 48px; padding: 2px 4px; border-radius: 14px; background: #ffffffb3;
    font-size: 14px; font-weight: 600; text-align: center;
  }
`;
