export const beginsAsZip = async (data: Blob) => (await data.slice(0, 2).text()) === 'PK';
