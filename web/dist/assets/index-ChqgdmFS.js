const __vite__mapDeps=(i,m=__vite__mapDeps,d=(m.f||(m.f=["assets/PdfPages-DTiAy_s7.js","assets/dist-CHseNGAH.js","assets/DashboardPage-AQIPwAPB.js","assets/CopyField-CPiMJo6H.js","assets/QuorumBar-DjHXPC1M.js","assets/DocumentsPage-CcK1pUxB.js","assets/DocumentDialogs-DSKmcvEK.js","assets/DocumentPage-CC-Rf4jy.js","assets/LegalHoldButton-DdkbU6Q5.js","assets/AdminPage-Bvd3CrNJ.js"])))=>i.map(i=>d[i]);
import{T as e,_ as t,a as n,b as r,c as i,d as a,f as o,g as s,h as c,i as l,m as u,n as d,o as f,p,r as m,s as h,u as g,v as _,x as v,y as ee}from"./dist-CHseNGAH.js";var y=e(r(),1),te=y.createContext(!1),ne=()=>y.useContext(te);te.Provider;var b=ee(),re=y.createContext(void 0),ie=e=>{let t=y.useContext(re);if(e)return e;if(!t)throw Error(`No QueryClient set, use QueryClientProvider to set one`);return t},ae=({client:e,children:t})=>(y.useEffect(()=>(e.mount(),()=>{e.unmount()}),[e]),b.jsx(re.Provider,{value:e,children:t})),oe=y.createContext(function(){let e=!1;return{clearReset:()=>{e=!1},reset:()=>{e=!0},isReset:()=>e}}()),se=()=>y.useContext(oe),x=class{constructor(){this.listeners=new Set,this.subscribe=this.subscribe.bind(this)}subscribe(e){return this.listeners.add(e),this.onSubscribe(),()=>{this.listeners.delete(e),this.onUnsubscribe()}}hasListeners(){return this.listeners.size>0}onSubscribe(){}onUnsubscribe(){}},ce=new class extends x{#e;#t;#n;constructor(){super(),this.#n=e=>{if(typeof window<`u`&&window.addEventListener){let t=()=>e();return window.addEventListener(`visibilitychange`,t,!1),()=>{window.removeEventListener(`visibilitychange`,t)}}}}onSubscribe(){this.#t||this.setEventListener(this.#n)}onUnsubscribe(){this.hasListeners()||(this.#t?.(),this.#t=void 0)}setEventListener(e){this.#n=e,this.#t?.(),this.#t=e(e=>{typeof e==`boolean`?this.setFocused(e):this.onFocus()})}setFocused(e){this.#e!==e&&(this.#e=e,this.onFocus())}onFocus(){let e=this.isFocused();this.listeners.forEach(t=>{t(e)})}isFocused(){return typeof this.#e==`boolean`?this.#e:globalThis.document?.visibilityState!==`hidden`}},le={setTimeout:(e,t)=>setTimeout(e,t),clearTimeout:e=>clearTimeout(e),setInterval:(e,t)=>setInterval(e,t),clearInterval:e=>clearInterval(e)},S=new class{#e=le;setTimeoutProvider(e){this.#e=e}setTimeout(e,t){return this.#e.setTimeout(e,t)}clearTimeout(e){this.#e.clearTimeout(e)}setInterval(e,t){return this.#e.setInterval(e,t)}clearInterval(e){this.#e.clearInterval(e)}},ue=typeof window>`u`||`Deno`in globalThis;function C(){}function de(e,t){return typeof e==`function`?e(t):e}function fe(e){return typeof e==`number`&&e>=0&&e!==1/0}function pe(e,t){return Math.max(e+(t||0)-Date.now(),0)}function w(e,t){return typeof e==`function`?e(t):e}function me(e,t){let{type:n=`all`,exact:r,fetchStatus:i,predicate:a,queryKey:o,stale:s}=e;if(o){if(r){if(t.queryHash!==ge(o,t.options))return!1}else if(!E(t.queryKey,o))return!1}if(n!==`all`){let e=t.isActive();if(n===`active`&&!e||n===`inactive`&&e)return!1}return!(typeof s==`boolean`&&t.isStale()!==s||i&&i!==t.state.fetchStatus||a&&!a(t))}function he(e,t){let{exact:n,status:r,predicate:i,mutationKey:a}=e;if(a){if(!t.options.mutationKey)return!1;if(n){if(T(t.options.mutationKey)!==T(a))return!1}else if(!E(t.options.mutationKey,a))return!1}return!(r&&t.state.status!==r||i&&!i(t))}function ge(e,t){return(t?.queryKeyHashFn||T)(e)}function T(e){return JSON.stringify(e,(e,t)=>rt(t)?Object.keys(t).sort().reduce((e,n)=>(e[n]=t[n],e),{}):t)}function E(e,t){if(e===t)return!0;if(typeof e!=typeof t)return!1;if(e&&t&&typeof e==`object`&&typeof t==`object`){if(Array.isArray(e)!==Array.isArray(t))return!1;if(Array.isArray(e)&&Array.isArray(t)){if(t.length>e.length)return!1;for(let n=0;n<t.length;n++)if(!E(e[n],t[n]))return!1;return!0}let n=Object.keys(t);for(let r of n)if(!E(e[r],t[r]))return!1;return!0}return!1}var _e=Object.prototype.hasOwnProperty;function et(e,t,n=0){if(e===t)return e;if(n>500)return t;let r=nt(e)&&nt(t);if(!r&&!(rt(e)&&rt(t)))return t;let i=(r?e:Object.keys(e)).length,a=r?t:Object.keys(t),o=a.length,s=r?Array(o):{},c=0;for(let l=0;l<o;l++){let o=r?l:a[l],u=e[o],d=t[o];if(u===d){s[o]=u,(r?l<i:_e.call(e,o))&&c++;continue}if(u===null||d===null||typeof u!=`object`||typeof d!=`object`){s[o]=d;continue}let f=et(u,d,n+1);s[o]=f,f===u&&c++}return i===o&&c===i?e:s}function tt(e,t){if(!t||Object.keys(e).length!==Object.keys(t).length)return!1;for(let n of Object.keys(e))if(!_e.call(t,n)||e[n]!==t[n])return!1;return!0}function nt(e){return Array.isArray(e)&&e.length===Object.keys(e).length}function rt(e){if(!it(e))return!1;let t=Object.getPrototypeOf(e),n=t?.constructor;if(n===void 0)return!0;if(typeof n!=`function`)return!1;let r=n.prototype;return!(!it(r)||!r.hasOwnProperty(`isPrototypeOf`)||t!==Object.prototype)}function it(e){return Object.prototype.toString.call(e)===`[object Object]`}function at(e,t,n){return typeof n.structuralSharing==`function`?n.structuralSharing(e,t):n.structuralSharing===!1?t:et(e,t)}function ot(e){return e}function st(e,t,n,r){let i=r?[t,...e]:[...e,t];return n&&i.length>n?r?i.slice(0,n):i.slice(-n):i}var ct=Symbol();function lt(e,t){return!e.queryFn&&t?.initialPromise?()=>t.initialPromise:!e.queryFn||e.queryFn===ct?()=>Promise.reject(Error(`Missing queryFn: '${e.queryHash}'`)):e.queryFn}function ut(e,t){return typeof e==`function`?e(...t):!!e}var dt=Symbol();function ft(e,t,n,r){let i=!1,a;return Object.defineProperties(e,{[dt]:{value:r},signal:{enumerable:!0,get:()=>(a??=t(),i||(i=!0,a.aborted?n():a.addEventListener(`abort`,n,{once:!0})),a)}}),e}var pt=()=>ue,mt=()=>pt();function ht(e){return{onFetch:(t,n)=>{let r=t.options,i=t.fetchOptions?.meta?.fetchMore?.direction,a=t.state.data?.pages||[],o=t.state.data?.pageParams||[],s={pages:[],pageParams:[]},c=0,l=async()=>{let n=!1,l=t,u=e=>{ft(e,()=>t.signal,()=>n=!0,l[dt])},d=lt(t.options,t.fetchOptions),f=async(e,r,i)=>{if(n)return Promise.reject(t.signal.reason);if(r==null&&e.pages.length)return Promise.resolve(e);let a=(()=>{let e={client:t.client,queryKey:t.queryKey,pageParam:r,direction:i?`backward`:`forward`,meta:t.options.meta};return u(e),e})(),o=await d(a),{maxPages:s}=t.options;return{pages:st(e.pages,o,s,i),pageParams:st(e.pageParams,r,s,i)}};if(i&&a.length){let e=i===`backward`,t=e?_t:gt,n={pages:a,pageParams:o};s=await f(n,t(r,n),e)}else{let t=e??a.length;do{let e=c===0?o[0]===void 0?r.initialPageParam:o[0]:gt(r,s);if(c>0&&e==null)break;s=await f(s,e),c++}while(c<t)}return s};t.fetchFn=t.options.persister?()=>t.options.persister?.(l,{client:t.client,queryKey:t.queryKey,meta:t.options.meta,signal:t.signal},n):l}}}function gt(e,{pages:t,pageParams:n}){let r=t.length-1;return t.length>0?e.getNextPageParam(t[r],t,n[r],n):void 0}function _t(e,{pages:t,pageParams:n}){return t.length>0?e.getPreviousPageParam?.(t[0],t,n[0],n):void 0}function en(e,t){return t?gt(e,t)!=null:!1}function tn(e,t){return!t||!e.getPreviousPageParam?!1:_t(e,t)!=null}var nn=function(e){setTimeout(e,0)},D=function(){let e=[],t=0,n=e=>{e()},r=e=>{e()},i=nn,a=r=>{t?e.push(r):i(()=>{n(r)})},o=()=>{let t=e;e=[],t.length&&i(()=>{r(()=>{t.forEach(e=>{n(e)})})})};return{batch:e=>{let n;t++;try{n=e()}finally{--t||o()}return n},batchCalls:e=>(...t)=>{a(()=>{e(...t)})},schedule:a,setNotifyFunction:e=>{n=e},setBatchNotifyFunction:e=>{r=e},setScheduler:e=>{i=e}}}(),rn=class{#e;destroy(){this.clearGcTimeout()}scheduleGc(){this.clearGcTimeout(),fe(this.gcTime)&&(this.#e=S.setTimeout(()=>{this.optionalRemove()},this.gcTime))}updateGcTime(e){this.gcTime=Math.max(this.gcTime||0,e??(mt()?1/0:3e5))}clearGcTimeout(){this.#e!==void 0&&(S.clearTimeout(this.#e),this.#e=void 0)}},an=new class extends x{#e=!0;#t;#n;constructor(){super(),this.#n=e=>{if(typeof window<`u`&&window.addEventListener){let t=()=>e(!0),n=()=>e(!1);return window.addEventListener(`online`,t,!1),window.addEventListener(`offline`,n,!1),()=>{window.removeEventListener(`online`,t),window.removeEventListener(`offline`,n)}}}}onSubscribe(){this.#t||this.setEventListener(this.#n)}onUnsubscribe(){this.hasListeners()||(this.#t?.(),this.#t=void 0)}setEventListener(e){this.#n=e,this.#t?.(),this.#t=e(this.setOnline.bind(this))}setOnline(e){this.#e!==e&&(this.#e=e,this.listeners.forEach(t=>{t(e)}))}isOnline(){return this.#e}};function on(e){return Math.min(1e3*2**e,3e4)}function sn(e){return(e??`online`)!==`online`||an.isOnline()}var cn=class extends Error{constructor(e){super(`CancelledError`),this.revert=e?.revert,this.silent=e?.silent}};function ln(e){let t=!1,n=0,r,i=`pending`,a,o,s=new Promise((e,t)=>{a=e,o=t});s.catch(C);let c=()=>i!==`pending`,l=t=>{if(!c()){let n=new cn(t);h(n),e.onCancel?.(n)}},u=()=>{t=!0},d=()=>{t=!1},f=()=>ce.isFocused()&&(e.networkMode===`always`||an.isOnline())&&e.canRun(),p=()=>sn(e.networkMode)&&e.canRun(),m=e=>{c()||(r?.(),i=`resolved`,a(e))},h=e=>{c()||(r?.(),i=`rejected`,o(e))},g=t=>new Promise(n=>{r=e=>{(c()||t())&&n(e)},e.onPause?.()}).then(()=>{r=void 0,c()||e.onContinue?.()}),_=()=>{if(c())return;let r,i=n===0?e.initialPromise:void 0;try{r=i??e.fn()}catch(e){r=Promise.reject(e)}Promise.resolve(r).then(m).catch(r=>{if(c())return;let i=e.retry??(mt()?0:3),a=e.retryDelay??on,o=typeof a==`function`?a(n,r):a,s=i===!0||typeof i==`number`&&n<i||typeof i==`function`&&i(n,r);t||!s?h(r):(n++,e.onFail?.(n,r),function(e){return new Promise(t=>{S.setTimeout(t,e)})}(o).then(()=>c()||f()?void 0:g(f)).then(()=>{t?h(r):_()}))})};return{promise:s,status:()=>i,cancel:l,continue:()=>(r?.(),s),cancelRetry:u,continueRetry:d,canStart:p,start:()=>(p()?_():g(p).then(_),s)}}var un=class extends rn{#e;#t;#n;#r;#i;#a;#o;#s;#c;constructor(e){super(),this.#c=!1,this.#s=e.defaultOptions,this.setOptions(e.options),this.observers=[],this.#i=e.client,this.#r=this.#i.getQueryCache(),this.queryKey=e.queryKey,this.queryHash=e.queryHash,this.#t=pn(this.options),this.state=e.state??this.#t,this.scheduleGc()}get meta(){return this.options.meta}get queryType(){return this.#e}get promise(){return this.#a?.promise}setOptions(e){if(this.options={...this.#s,...e},e?._type&&(this.#e=e._type),this.updateGcTime(this.options.gcTime),this.state&&this.state.data===void 0){let e=pn(this.options);e.data!==void 0&&(this.setState(fn(e.data,e.dataUpdatedAt)),this.#t=e)}}optionalRemove(){!this.observers.length&&this.state.fetchStatus===`idle`&&this.#r.remove(this)}setData(e,t){let n=at(this.state.data,e,this.options);return this.#u({data:n,type:`success`,dataUpdatedAt:t?.updatedAt,manual:t?.manual}),n}setState(e){this.#u({type:`setState`,state:e})}cancel(e){let t=this.#a?.promise;return this.#a?.cancel(e),t?t.then(C).catch(C):Promise.resolve()}destroy(){this.cancel({silent:!0}),super.destroy()}get resetState(){return this.#t}reset(){this.destroy(),this.setState(this.resetState)}isActive(){return this.observers.some(e=>w(e.options.enabled,this)!==!1)}isDisabled(){return this.getObserversCount()>0?!this.isActive():this.options.queryFn===ct||!this.isFetched()}isFetched(){return this.state.dataUpdateCount+this.state.errorUpdateCount>0}isStatic(){return this.state.data!==void 0&&this.getObserversCount()>0&&this.observers.some(e=>w(e.options.staleTime,this)===`static`)}isStale(){return this.getObserversCount()>0?this.observers.some(e=>e.getCurrentResult().isStale):this.state.data===void 0||this.state.isInvalidated}isStaleByTime(e=0){return this.state.data===void 0?!0:e===`static`?!1:this.state.isInvalidated?!0:!pe(this.state.dataUpdatedAt,e)}onFocus(){this.observers.find(e=>e.shouldFetchOnWindowFocus())?.refetch({cancelRefetch:!1}),this.#a?.continue()}onOnline(){this.observers.find(e=>e.shouldFetchOnReconnect())?.refetch({cancelRefetch:!1}),this.#a?.continue()}addObserver(e){this.observers.includes(e)||(this.observers.push(e),this.clearGcTimeout(),this.#r.notify({type:`observerAdded`,query:this,observer:e}))}removeObserver(e){let t=this.observers.indexOf(e);t!==-1&&(this.observers.splice(t,1),this.observers.length||(this.#a&&(this.#c||this.state.fetchStatus===`paused`&&this.state.status===`pending`?this.#a.cancel({revert:!0}):this.#a.cancelRetry()),this.#l()),this.#r.notify({type:`observerRemoved`,query:this,observer:e}))}getObserversCount(){return this.observers.length}invalidate(){this.state.isInvalidated||this.#u({type:`invalidate`})}async fetch(e,t){if(this.state.fetchStatus!==`idle`&&this.#a?.status()!==`rejected`){if(this.state.data!==void 0&&t?.cancelRefetch)this.cancel({silent:!0});else if(this.#a&&this.#o)return this.#a.continueRetry(),this.#o}if(e&&this.setOptions(e),!this.options.queryFn){let e=this.observers.find(e=>e.options.queryFn);e&&this.setOptions(e.options)}let n=new AbortController,r=e=>{Object.defineProperties(e,{[dt]:{value:n.signal,enumerable:!0},signal:{enumerable:!0,get:()=>(this.#c=!0,n.signal)}})},i=()=>{let e=lt(this.options,t),n=(()=>{let e={client:this.#i,queryKey:this.queryKey,meta:this.meta};return r(e),e})();return this.#c=!1,this.options.persister?this.options.persister(e,n,this):e(n)},a=(()=>{let e={fetchOptions:t,options:this.options,queryKey:this.queryKey,client:this.#i,state:this.state,fetchFn:i};return r(e),e})();(this.#e===`infinite`?ht(this.options.pages):this.options.behavior)?.onFetch(a,this),this.#n=this.state,(this.state.fetchStatus===`idle`||this.state.fetchMeta!==a.fetchOptions?.meta)&&this.#u({type:`fetch`,meta:a.fetchOptions?.meta});let o=this.#a=ln({initialPromise:t?.initialPromise,fn:a.fetchFn,onCancel:e=>{e instanceof cn&&e.revert&&this.setState({...this.#n,fetchStatus:`idle`}),n.abort()},onFail:(e,t)=>{this.#u({type:`failed`,failureCount:e,error:t})},onPause:()=>{this.#u({type:`pause`})},onContinue:()=>{this.#u({type:`continue`})},retry:a.options.retry,retryDelay:a.options.retryDelay,networkMode:a.options.networkMode,canRun:()=>!0}),s=(async()=>{try{let e=await o.promise;if(e===void 0)throw Error(`${this.queryHash} data is undefined`);return this.setData(e),this.#r.config.onSuccess?.(e,this),this.#r.config.onSettled?.(e,this.state.error,this),e}catch(e){if(e instanceof cn){if(e.silent){if(this.#a!==o&&this.#o)return this.#o;throw e}if(e.revert){if(this.state.data===void 0)throw e;return this.state.data}}throw this.#u({type:`error`,error:e}),this.#r.config.onError?.(e,this),this.#r.config.onSettled?.(this.state.data,e,this),e}finally{this.#a===o&&(this.#a=void 0,this.#o=void 0),this.#l()}})();return this.#o=s,o.start(),s}#l(){this.#r.get(this.queryHash)===this&&this.scheduleGc()}#u(e){let t=t=>{switch(e.type){case`failed`:return{...t,fetchFailureCount:e.failureCount,fetchFailureReason:e.error};case`pause`:return{...t,fetchStatus:`paused`};case`continue`:return{...t,fetchStatus:`fetching`};case`fetch`:return{...t,...dn(t.data,this.options),fetchMeta:e.meta??null};case`success`:{let n={...t,...fn(e.data,e.dataUpdatedAt),dataUpdateCount:t.dataUpdateCount+1,...!e.manual&&{fetchStatus:`idle`,fetchFailureCount:0,fetchFailureReason:null}};return this.#n=e.manual?n:void 0,n}case`error`:{let n=e.error;return{...t,error:n,errorUpdateCount:t.errorUpdateCount+1,errorUpdatedAt:Date.now(),fetchFailureCount:t.fetchFailureCount+1,fetchFailureReason:n,fetchStatus:`idle`,status:`error`,isInvalidated:!0}}case`invalidate`:return{...t,isInvalidated:!0};case`setState`:return{...t,...e.state}}};this.state=t(this.state),D.batch(()=>{this.observers.slice().forEach(e=>{e.onQueryUpdate()}),this.#r.notify({query:this,type:`updated`,action:e})})}};function dn(e,t){return{fetchFailureCount:0,fetchFailureReason:null,fetchStatus:sn(t.networkMode)?`fetching`:`paused`,...e===void 0&&{error:null,status:`pending`}}}function fn(e,t){return{data:e,dataUpdatedAt:t??Date.now(),error:null,isInvalidated:!1,status:`success`}}function pn(e){let t=typeof e.initialData==`function`?e.initialData():e.initialData,n=t!==void 0,r=n?typeof e.initialDataUpdatedAt==`function`?e.initialDataUpdatedAt():e.initialDataUpdatedAt:0;return{data:t,dataUpdateCount:0,dataUpdatedAt:n?r??Date.now():0,error:null,errorUpdateCount:0,errorUpdatedAt:0,fetchFailureCount:0,fetchFailureReason:null,fetchMeta:null,isInvalidated:!1,status:n?`success`:`pending`,fetchStatus:`idle`}}var mn=class extends x{#e;#t=void 0;#n=void 0;#r=void 0;#i;#a;#o;#s;#c;#l;#u;#d;#f;#p=new Set;constructor(e,t){super(),this.options=t,this.#e=e,this.#a=null,this.bindMethods(),this.setOptions(t)}bindMethods(){this.refetch=this.refetch.bind(this)}onSubscribe(){this.listeners.size===1&&(this.#t.addObserver(this),hn(this.#t,this.options)?this.#m():this.updateResult(),this.#y())}onUnsubscribe(){this.hasListeners()||this.destroy()}shouldFetchOnReconnect(){return gn(this.#t,this.options,this.options.refetchOnReconnect)}shouldFetchOnWindowFocus(){return gn(this.#t,this.options,this.options.refetchOnWindowFocus)}destroy(){this.listeners=new Set,this.#b(),this.#x(),this.#t.removeObserver(this)}setOptions(e){let t=this.options,n=this.#t;if(this.options=this.#e.defaultQueryOptions(e),this.options.enabled!==void 0&&typeof this.options.enabled!=`boolean`&&typeof this.options.enabled!=`function`&&typeof w(this.options.enabled,this.#t)!=`boolean`)throw Error(`Expected enabled to be a boolean or a callback that returns a boolean`);this.#S(),this.#t.setOptions(this.options),t._defaulted&&!tt(this.options,t)&&this.#e.getQueryCache().notify({type:`observerOptionsUpdated`,query:this.#t,observer:this});let r=this.hasListeners();r&&_n(this.#t,n,this.options,t)&&this.#m(),this.updateResult(),r&&(this.#t!==n||w(this.options.enabled,this.#t)!==w(t.enabled,this.#t)||w(this.options.staleTime,this.#t)!==w(t.staleTime,this.#t))&&this.#g();let i=this.#_();r&&(this.#t!==n||w(this.options.enabled,this.#t)!==w(t.enabled,this.#t)||i!==this.#f)&&this.#v(i)}getOptimisticResult(e){let t=this.#e.getQueryCache().build(this.#e,e),n=this.createResult(t,e);return tt(this.getCurrentResult(),n)||(this.#r=n,this.#i=e),n}getCurrentResult(){return this.#r}trackResult(e,t){return new Proxy(e,{get:(e,n)=>(this.trackProp(n),t?.(n),Reflect.get(e,n))})}trackProp(e){this.#p.add(e)}getCurrentQuery(){return this.#t}refetch({...e}={}){return this.fetch({...e})}fetchOptimistic(e){let t=this.#e.defaultQueryOptions(e),n=this.#e.getQueryCache().build(this.#e,t),r=()=>{},i,a=new Promise(e=>{i=e,r=this.#e.getQueryCache().subscribe(i=>{i.type===`updated`&&i.query.queryHash===n.queryHash&&n.state.data!==void 0&&(r(),e(this.createResult(n,t)))})});return Promise.race([n.fetch(t).then(()=>{let e=this.createResult(n,t);return i?.(e),e}).finally(()=>{r()}),a])}fetch(e){return this.#m({...e,cancelRefetch:e.cancelRefetch??!0}).then(()=>(this.updateResult(),this.#r))}#m(e){this.#S();let t=this.#t.fetch(this.options,e);return e?.throwOnError||(t=t.catch(C)),t}#h(e){return!mt()&&w(this.options.enabled,this.#t)!==!1&&fe(e)}#g(){this.#b();let e=w(this.options.staleTime,this.#t);if(this.#r.isStale||!this.#h(e))return;let t=pe(this.#r.dataUpdatedAt,e)+1;this.#u=S.setTimeout(()=>{this.#r.isStale||this.updateResult()},t)}#_(){return w(this.options.refetchInterval,this.#t)??!1}#v(e){this.#x(),this.#f=e,this.#f!==0&&this.#h(this.#f)&&(this.#d=S.setInterval(()=>{(this.options.refetchIntervalInBackground||ce.isFocused())&&this.#m()},this.#f))}#y(){this.#g(),this.#v(this.#_())}#b(){this.#u!==void 0&&(S.clearTimeout(this.#u),this.#u=void 0)}#x(){this.#d!==void 0&&(S.clearInterval(this.#d),this.#d=void 0)}createResult(e,t){let n=this.#t,r=this.options,i=this.#r,a=this.#i,o=e===n?this.#n:e.state,{state:s}=e,c={...s},l=!1,u;if(t._optimisticResults){let i=this.hasListeners(),a=!i&&hn(e,t),o=i&&_n(e,n,t,r);(a||o)&&(c={...c,...dn(s.data,e.options)}),t._optimisticResults===`isRestoring`&&(c.fetchStatus=`idle`)}let{error:d,errorUpdatedAt:f,status:p}=c;u=c.data;let m=!1;if(t.placeholderData!==void 0&&u===void 0&&p===`pending`){let e,n=i?.isPlaceholderData&&t.placeholderData===a?.placeholderData;n?(e=i.data,m=!0):e=typeof t.placeholderData==`function`?t.placeholderData(this.#l?.state.data,this.#l):t.placeholderData,(n||e!==void 0)&&(p=`success`,u=at(t.select&&!m?this.#s:i?.data,e,t),l=!0)}if(t.select&&u!==void 0&&!m){if(u===this.#s&&t.select===this.#o)u=this.#c;else try{this.#o=t.select,this.#s=u,u=t.select(u),u=at(i?.data,u,t),this.#c=u,this.#a=null}catch(e){this.#a=e}}else u===void 0&&(this.#s=void 0,this.#a=null);this.#a&&(d=this.#a,u=this.#c,f=i?.error===d?i.errorUpdatedAt:Date.now(),p=`error`,l=!1);let h=c.fetchStatus===`fetching`,g=p===`pending`,_=p===`error`,v=g&&h,ee=u!==void 0;return{status:p,fetchStatus:c.fetchStatus,isPending:g,isSuccess:p===`success`,isError:_,isInitialLoading:v,isLoading:v,data:u,dataUpdatedAt:c.dataUpdatedAt,error:d,errorUpdatedAt:f,failureCount:c.fetchFailureCount,failureReason:c.fetchFailureReason,errorUpdateCount:c.errorUpdateCount,isFetched:e.isFetched(),isFetchedAfterMount:c.dataUpdateCount>o.dataUpdateCount||c.errorUpdateCount>o.errorUpdateCount,isFetching:h,isRefetching:h&&!g,isLoadingError:_&&!ee,isPaused:c.fetchStatus===`paused`,isPlaceholderData:l,isRefetchError:_&&ee,isStale:er(e,t),refetch:this.refetch,isEnabled:w(t.enabled,e)!==!1}}updateResult(){let e=this.#r,t=this.createResult(this.#t,this.options);if(this.#i=this.options,this.#t.state.data!==void 0&&(this.#l=this.#t),tt(t,e))return;this.#r=t;let n=(()=>{if(!e)return!0;let{notifyOnChangeProps:t}=this.options,n=typeof t==`function`?t():t;if(n===`all`||!n&&!this.#p.size||this.options.throwOnError&&this.#r.error!==e.error)return!0;for(let t of n??this.#p)if(this.#r[t]!==e[t])return!0;return!1})();D.batch(()=>{n&&this.listeners.forEach(e=>{e(this.#r)}),this.#e.getQueryCache().notify({query:this.#t,type:`observerResultsUpdated`})})}#S(){let e=this.#e.getQueryCache().build(this.#e,this.options);if(e===this.#t)return;let t=this.#t;this.#t=e,this.#n=e.state,this.hasListeners()&&(t?.removeObserver(this),e.addObserver(this))}onQueryUpdate(){this.updateResult(),this.hasListeners()&&this.#y()}};function hn(e,t){return function(e,t){return w(t.enabled,e)!==!1&&e.state.data===void 0&&(e.state.status!==`error`||w(t.retryOnMount,e)!==!1)}(e,t)||e.state.data!==void 0&&gn(e,t,t.refetchOnMount)}function gn(e,t,n){if(w(t.enabled,e)!==!1&&w(t.staleTime,e)!==`static`){let r=w(n,e);return r===`always`||r!==!1&&er(e,t)}return!1}function _n(e,t,n,r){return(e!==t||w(r.enabled,e)===!1)&&(!n.suspense||e.state.status!==`error`)&&er(e,n)}function er(e,t){return w(t.enabled,e)!==!1&&e.isStaleByTime(w(t.staleTime,e))}var tr=class extends mn{constructor(e,t){super(e,t)}bindMethods(){super.bindMethods(),this.fetchNextPage=this.fetchNextPage.bind(this),this.fetchPreviousPage=this.fetchPreviousPage.bind(this)}setOptions(e){e._type=`infinite`,super.setOptions(e)}getOptimisticResult(e){return e._type=`infinite`,super.getOptimisticResult(e)}fetchNextPage(e){return this.fetch({...e,meta:{fetchMore:{direction:`forward`}}})}fetchPreviousPage(e){return this.fetch({...e,meta:{fetchMore:{direction:`backward`}}})}createResult(e,t){let{state:n}=e,r=super.createResult(e,t),{isFetching:i,isRefetching:a,isError:o,isRefetchError:s}=r,c=n.fetchMeta?.fetchMore?.direction,l=o&&c===`forward`,u=i&&c===`forward`,d=o&&c===`backward`,f=i&&c===`backward`;return{...r,fetchNextPage:this.fetchNextPage,fetchPreviousPage:this.fetchPreviousPage,hasNextPage:en(t,n.data),hasPreviousPage:tn(t,n.data),isFetchNextPageError:l,isFetchingNextPage:u,isFetchPreviousPageError:d,isFetchingPreviousPage:f,isRefetchError:s&&!l&&!d,isRefetching:a&&!u&&!f}}},nr=class extends rn{#e;#t;#n;#r;constructor(e){super(),this.#e=e.client,this.mutationId=e.mutationId,this.#n=e.mutationCache,this.#t=[],this.state=e.state||rr(),this.setOptions(e.options),this.scheduleGc()}setOptions(e){this.options=e,this.updateGcTime(this.options.gcTime)}get meta(){return this.options.meta}addObserver(e){this.#t.includes(e)||(this.#t.push(e),this.clearGcTimeout(),this.#n.notify({type:`observerAdded`,mutation:this,observer:e}))}removeObserver(e){this.#t=this.#t.filter(t=>t!==e),this.#n.has(this)&&this.scheduleGc(),this.#n.notify({type:`observerRemoved`,mutation:this,observer:e})}optionalRemove(){this.#t.length||(this.state.status===`pending`?this.scheduleGc():this.#n.remove(this))}continue(){return this.#r?.continue()??(this.state.status===`pending`?this.execute(this.state.variables):Promise.resolve())}async execute(e){let t=()=>{this.#i({type:`continue`})},n={client:this.#e,meta:this.options.meta,mutationKey:this.options.mutationKey},r=this.#r=ln({fn:()=>this.options.mutationFn?this.options.mutationFn(e,n):Promise.reject(Error(`No mutationFn found`)),onFail:(e,t)=>{this.#i({type:`failed`,failureCount:e,error:t})},onPause:()=>{this.#i({type:`pause`})},onContinue:t,retry:this.options.retry??0,retryDelay:this.options.retryDelay,networkMode:this.options.networkMode,canRun:()=>this.#n.canRun(this)}),i=this.state.status===`pending`,a=!r.canStart();try{if(i)t();else{this.#i({type:`pending`,variables:e,isPaused:a}),this.#n.config.onMutate&&await this.#n.config.onMutate(e,this,n);let t=await this.options.onMutate?.(e,n);t!==this.state.context&&this.#i({type:`pending`,context:t,variables:e,isPaused:a})}this.state.isPaused&&r.canStart()&&t();let o=await r.start();return await this.#n.config.onSuccess?.(o,e,this.state.context,this,n),await this.options.onSuccess?.(o,e,this.state.context,n),await this.#n.config.onSettled?.(o,null,this.state.variables,this.state.context,this,n),await this.options.onSettled?.(o,null,e,this.state.context,n),this.#i({type:`success`,data:o}),o}catch(t){try{await this.#n.config.onError?.(t,e,this.state.context,this,n)}catch(e){Promise.reject(e)}try{await this.options.onError?.(t,e,this.state.context,n)}catch(e){Promise.reject(e)}try{await this.#n.config.onSettled?.(void 0,t,this.state.variables,this.state.context,this,n)}catch(e){Promise.reject(e)}try{await this.options.onSettled?.(void 0,t,e,this.state.context,n)}catch(e){Promise.reject(e)}throw this.#i({type:`error`,error:t}),t}finally{this.#r===r&&(this.#r=void 0),this.#n.runNext(this)}}#i(e){let t=t=>{switch(e.type){case`failed`:return{...t,failureCount:e.failureCount,failureReason:e.error};case`pause`:return{...t,isPaused:!0};case`continue`:return{...t,isPaused:!1};case`pending`:return{...t,context:e.context,data:void 0,failureCount:0,failureReason:null,error:null,isPaused:e.isPaused,status:`pending`,variables:e.variables,submittedAt:Date.now()};case`success`:return{...t,data:e.data,failureCount:0,failureReason:null,error:null,status:`success`,isPaused:!1};case`error`:return{...t,data:void 0,error:e.error,failureCount:t.failureCount+1,failureReason:e.error,isPaused:!1,status:`error`}}};this.state=t(this.state),D.batch(()=>{this.#t.forEach(t=>{t.onMutationUpdate(e)}),this.#n.notify({mutation:this,type:`updated`,action:e})})}};function rr(){return{context:void 0,data:void 0,error:null,failureCount:0,failureReason:null,isPaused:!1,status:`idle`,variables:void 0,submittedAt:0}}var ir=class extends x{#e;#t;#n;constructor(e={}){super(),this.config=e,this.#e=new Set,this.#t=new Map,this.#n=0}build(e,t,n){let r=new nr({client:e,mutationCache:this,mutationId:++this.#n,options:e.defaultMutationOptions(t),state:n});return this.add(r),r}add(e){this.#e.add(e);let t=ar(e);if(typeof t==`string`){let n=this.#t.get(t);n?n.push(e):this.#t.set(t,[e])}this.notify({type:`added`,mutation:e})}remove(e){if(this.#e.delete(e)){e.destroy();let t=ar(e);if(typeof t==`string`){let n=this.#t.get(t);if(n){if(n.length>1){let t=n.indexOf(e);t!==-1&&n.splice(t,1)}else n[0]===e&&this.#t.delete(t)}}}this.notify({type:`removed`,mutation:e})}has(e){return this.#e.has(e)}canRun(e){let t=ar(e);if(typeof t==`string`){let n=this.#t.get(t)?.find(e=>e.state.status===`pending`);return!n||n===e}return!0}runNext(e){let t=ar(e);return typeof t==`string`?(this.#t.get(t)?.find(t=>t!==e&&t.state.isPaused))?.continue()??Promise.resolve():Promise.resolve()}clear(){D.batch(()=>{let e=this.getAll();this.#e.clear(),this.#t.clear(),e.forEach(e=>e.destroy()),e.forEach(e=>{this.notify({type:`removed`,mutation:e})})})}getAll(){return Array.from(this.#e)}find(e){let t={exact:!0,...e};return this.getAll().find(e=>he(t,e))}findAll(e={}){return this.getAll().filter(t=>he(e,t))}notify(e){D.batch(()=>{this.listeners.forEach(t=>{t(e)})})}resumePausedMutations(){let e=this.getAll().filter(e=>e.state.isPaused);return D.batch(()=>Promise.all(e.map(e=>e.continue().catch(C))))}};function ar(e){return e.options.scope?.id}var or=class extends x{#e;constructor(e={}){super(),this.config=e,this.#e=new Map}build(e,t,n){let r=t.queryKey,i=t.queryHash??ge(r,t),a=this.get(i);return a||(a=new un({client:e,queryKey:r,queryHash:i,options:e.defaultQueryOptions(t),state:n,defaultOptions:e.getQueryDefaults(r)}),this.add(a)),a}add(e){this.#e.has(e.queryHash)||(this.#e.set(e.queryHash,e),this.notify({type:`added`,query:e}))}remove(e){this.#e.get(e.queryHash)===e&&(e.destroy(),this.#e.delete(e.queryHash),this.notify({type:`removed`,query:e}))}clear(){D.batch(()=>{this.getAll().forEach(e=>{this.remove(e)})})}get(e){return this.#e.get(e)}getAll(){return[...this.#e.values()]}find(e){let t={exact:!0,...e};return this.getAll().find(e=>me(t,e))}findAll(e={}){let t=this.getAll();return Object.keys(e).length>0?t.filter(t=>me(e,t)):t}notify(e){D.batch(()=>{this.listeners.forEach(t=>{t(e)})})}onFocus(){D.batch(()=>{this.getAll().forEach(e=>{e.onFocus()})})}onOnline(){D.batch(()=>{this.getAll().forEach(e=>{e.onOnline()})})}},sr=class{#e;#t;#n;#r;#i;#a;#o;#s;constructor(e={}){this.#e=e.queryCache||new or,this.#t=e.mutationCache||new ir,this.#n=e.defaultOptions||{},this.#r=new Map,this.#i=new Map,this.#a=0}mount(){this.#a++,this.#a===1&&(this.#o=ce.subscribe(async e=>{e&&(await this.resumePausedMutations(),this.#e.onFocus())}),this.#s=an.subscribe(async e=>{e&&(await this.resumePausedMutations(),this.#e.onOnline())}))}unmount(){this.#a--,this.#a===0&&(this.#o?.(),this.#o=void 0,this.#s?.(),this.#s=void 0)}isFetching(e){return this.#e.findAll({...e,fetchStatus:`fetching`}).length}isMutating(e){return this.#t.findAll({...e,status:`pending`}).length}getQueryData(e){let t=this.defaultQueryOptions({queryKey:e});return this.#e.get(t.queryHash)?.state.data}ensureQueryData(e){let t=this.defaultQueryOptions(e),n=this.#e.build(this,t),r=n.state.data;return r===void 0?this.fetchQuery(e):(e.revalidateIfStale&&n.isStaleByTime(w(t.staleTime,n))&&this.prefetchQuery(t),Promise.resolve(r))}getQueriesData(e){return this.#e.findAll(e).map(({queryKey:e,state:t})=>[e,t.data])}setQueryData(e,t,n){let r=this.defaultQueryOptions({queryKey:e}),i=de(t,this.#e.get(r.queryHash)?.state.data);if(i!==void 0)return this.#e.build(this,r).setData(i,{...n,manual:!0})}setQueriesData(e,t,n){return D.batch(()=>this.#e.findAll(e).map(({queryKey:e})=>[e,this.setQueryData(e,t,n)]))}getQueryState(e){let t=this.defaultQueryOptions({queryKey:e});return this.#e.get(t.queryHash)?.state}removeQueries(e){let t=this.#e;D.batch(()=>{t.findAll(e).forEach(e=>{t.remove(e)})})}resetQueries(e,t){let n=this.#e;return D.batch(()=>{let r=n.findAll(e),i=new Set(r);return r.forEach(e=>{e.reset()}),this.refetchQueries({type:`active`,predicate:e=>i.has(e)},t)})}cancelQueries(e,t={}){let n={revert:!0,...t},r=D.batch(()=>this.#e.findAll(e).map(e=>e.cancel(n)));return Promise.all(r).then(C).catch(C)}invalidateQueries(e,t={}){return D.batch(()=>(this.#e.findAll(e).forEach(e=>{e.invalidate()}),e?.refetchType===`none`?Promise.resolve():this.refetchQueries({...e,type:e?.refetchType??e?.type??`active`},t)))}refetchQueries(e,t={}){let n={...t,cancelRefetch:t.cancelRefetch??!0},r=D.batch(()=>this.#e.findAll(e).filter(e=>!e.isDisabled()&&!e.isStatic()).map(e=>{let t=e.fetch(void 0,n),r=e.state.fetchStatus===`paused`;return(!n.throwOnError||r)&&(t=t.catch(C)),r?Promise.resolve():t}));return Promise.all(r).then(C)}async query(e){let t=this.defaultQueryOptions(e);t.retry===void 0&&(t.retry=!1);let n=this.#e.build(this,t),r=n.isStaleByTime(w(t.staleTime,n))?await n.fetch(t):n.state.data,i=t.select;return i?i(r):r}fetchQuery(e){let t=this.defaultQueryOptions(e);t.retry===void 0&&(t.retry=!1);let n=this.#e.build(this,t);return n.isStaleByTime(w(t.staleTime,n))?n.fetch(t):Promise.resolve(n.state.data)}prefetchQuery(e){return this.fetchQuery(e).then(C).catch(C)}infiniteQuery(e){return e._type=`infinite`,this.query(e)}fetchInfiniteQuery(e){return e._type=`infinite`,this.fetchQuery(e)}prefetchInfiniteQuery(e){return this.fetchInfiniteQuery(e).then(C).catch(C)}ensureInfiniteQueryData(e){return e._type=`infinite`,this.ensureQueryData(e)}resumePausedMutations(){return an.isOnline()?this.#t.resumePausedMutations():Promise.resolve()}getQueryCache(){return this.#e}getMutationCache(){return this.#t}getDefaultOptions(){return this.#n}setDefaultOptions(e){this.#n=e}setQueryDefaults(e,t){this.#r.set(T(e),{queryKey:e,defaultOptions:t})}getQueryDefaults(e){let t=[...this.#r.values()],n={};return t.forEach(t=>{E(e,t.queryKey)&&Object.assign(n,t.defaultOptions)}),n}setMutationDefaults(e,t){this.#i.set(T(e),{mutationKey:e,defaultOptions:t})}getMutationDefaults(e){let t=[...this.#i.values()],n={};return t.forEach(t=>{E(e,t.mutationKey)&&Object.assign(n,t.defaultOptions)}),n}defaultQueryOptions(e){if(e._defaulted)return e;let t={...this.#n.queries,...this.getQueryDefaults(e.queryKey),...e,_defaulted:!0};return t.queryHash||=ge(t.queryKey,t),t.refetchOnReconnect===void 0&&(t.refetchOnReconnect=t.networkMode!==`always`),t.throwOnError===void 0&&(t.throwOnError=!!t.suspense),!t.networkMode&&t.persister&&(t.networkMode=`offlineFirst`),t.queryFn===ct&&(t.enabled=!1),t}defaultMutationOptions(e){return e?._defaulted?e:{...this.#n.mutations,...e?.mutationKey&&this.getMutationDefaults(e.mutationKey),...e,_defaulted:!0}}clear(){this.#e.clear(),this.#t.clear()}},cr=(e,t,n)=>{let r=n?.state.status===`error`&&typeof e.throwOnError==`function`?ut(e.throwOnError,[n.state.error,n]):e.throwOnError;(e.suspense||r)&&(t.isReset()||(e.retryOnMount=!1))},lr=e=>{y.useEffect(()=>{e.clearReset()},[e])},ur=({result:e,errorResetBoundary:t,throwOnError:n,query:r,suspense:i})=>e.isError&&!t.isReset()&&!e.isFetching&&r&&(i&&e.data===void 0||ut(n,[e.error,r])),dr=e=>{if(e.suspense){let t=1e3,n=e=>e===`static`?e:Math.max(e??t,t),r=e.staleTime;e.staleTime=typeof r==`function`?(...e)=>n(r(...e)):n(r),typeof e.gcTime==`number`&&(e.gcTime=Math.max(e.gcTime,t))}},fr=(e,t)=>e?.suspense&&t.isPending,pr=(e,t,n)=>t.fetchOptimistic(e).catch(()=>{n.clearReset()});function mr(e,t,n){let r=ne(),i=se(),a=ie(n),o=a.defaultQueryOptions(e),s=a.getQueryCache().get(o.queryHash),c=e.subscribed!==!1;o._optimisticResults=r?`isRestoring`:c?`optimistic`:void 0,dr(o),cr(o,i,s),lr(i);let[l]=y.useState(()=>new t(a,o)),u=l.getOptimisticResult(o);y.useEffect(()=>{l.setOptions(o)},[o,l]);let d=!r&&c;if(y.useSyncExternalStore(y.useCallback(e=>{let t=d?l.subscribe(D.batchCalls(e)):C;return l.updateResult(),t},[l,d]),()=>l.getCurrentResult(),()=>l.getCurrentResult()),fr(o,u))throw pr(o,l,i);if(ur({result:u,errorResetBoundary:i,throwOnError:o.throwOnError,query:s,suspense:o.suspense}))throw u.error;return o.notifyOnChangeProps?u:l.trackResult(u)}function hr(e,t){return mr(e,mn,t)}var gr=t();async function O(e,t,r=n.get()?.token){let i=await(await fetch(`/graphql`,{method:`POST`,headers:{"Content-Type":`application/json`,...r&&{Authorization:`Bearer ${r}`}},body:JSON.stringify({query:e.toString(),variables:t})}).catch(()=>{throw new p(`OFFLINE`)})).json().catch(()=>({}));if(i.errors?.[0]){let e=p.from(i.errors[0]),t=!!r&&r===n.get()?.token;throw e.code===`UNAUTHENTICATED`&&t&&l(`expired`),e}if(!i.data)throw new p(`UNAVAILABLE`);return i.data}function _r(e){let{pathname:t,search:n}=new URL(e,location.href);return location.origin+t+n}var ei=new sr({defaultOptions:{queries:{networkMode:`always`,retry:(e,t)=>e<2&&c(t,`OFFLINE`,`UNAVAILABLE`,`RATE_LIMITED`)}}}),k=()=>ei.invalidateQueries();async function ti(e,t){let n=await O(e,t);return await k(),n}function A(e,t,{enabled:n,keepPrevious:r}={}){return hr({queryKey:[e.toString(),t],queryFn:()=>O(e,t),enabled:n,placeholderData:r?ot:void 0})}function ni(e,t,n){return function(e,t){return mr(e,tr,t)}({queryKey:[e.toString(),t,`pages`],initialPageParam:null,queryFn:async({pageParam:r})=>n(await O(e,{...t,after:r}))??null,getNextPageParam:e=>e?.pageInfo.hasNextPage?e.pageInfo.endCursor:null,select:({pages:e})=>e.flatMap(e=>e?.nodes??[]),placeholderData:ot})}var ri=`countersign.language`,ii={},j=a(`en`);async function ai(e){ii=e===`es`?(await m(async()=>{let{default:e}=await import(`./spanish-9xiIFxV8.js`);return{default:e}},[])).default:{},document.documentElement.lang=e,j.set(e)}function oi(e){return localStorage.setItem(ri,e),ai(e)}function M(e,t={}){return(ii[e]??e).replace(/{(\w+)}/g,(e,n)=>t[n]?.toLocaleString(j.get())??e)}function si(e,t,n){return M(e===1?t:n,{count:e})}var ci=e=>(e.match(/\d+[xX]\d+|[A-Z]?[a-z]+|[A-Z]|\d+/g)??[]).join(`-`).toLowerCase();function li(e,t,n=[]){if(t==null)throw Error(`[lucide]: iconNode is required when icon name is used`);return{name:ci(e),size:24,node:t,...n.length>0?{aliases:n}:{}}}var ui=e=>{let t=``,n=!1;for(let r of e)r===`-`||r===`_`||r<=` `?n=t.length>0:(t.length===0?t+=r.toLowerCase():t+=n?r.toUpperCase():r,n=!1);return t},di=e=>{let t=ui(e);return t.charAt(0).toUpperCase()+t.slice(1)},fi=(...e)=>{let t=new Set;for(let n of e)if(typeof n==`string`)for(let e of n.split(/\s+/))e&&t.add(e);return[...t].join(` `)},N={xmlns:`http://www.w3.org/2000/svg`,width:24,height:24,viewBox:`0 0 24 24`,fill:`none`,stroke:`currentColor`,"stroke-width":2,"stroke-linecap":`round`,"stroke-linejoin":`round`};function pi(e){return e!=null}function mi(e,t={}){let n=t.attributeNames??{},r=e=>n[e]??e,i=e.size??e.width??N.width,a=e.size??e.height??N.height,o=e.aliases?.filter(e=>typeof e==`string`&&e.trim()!==``).map(e=>`lucide-${e}`)??[],s=[...e.name?[`lucide-${e.name}`]:[],...o],c=t.className?.split(` `).filter(Boolean)??[],l=t.includeDefaultClasses===!1?fi(...c):fi(`lucide`,...s,...c),u=t.strokeWidth??N[`stroke-width`];if(t.absoluteStrokeWidth){let n=Number(u)*Number(e.size??e.width??N.width)/Number(t.size??t.width??N.width);Number.isFinite(n)&&(u=n)}return[`svg`,{...Object.entries(N).reduce((e,[t,n])=>(e[r(t)]=n,e),{}),...`color`in t&&t.color&&{[r(`stroke`)]:t.color},...`size`in t&&pi(t.size)&&{[r(`width`)]:t.size,[r(`height`)]:t.size},...`width`in t&&pi(t.width)&&{[r(`width`)]:t.width},...`height`in t&&pi(t.height)&&{[r(`height`)]:t.height},[r(`stroke-width`)]:u,...l&&{[r(`class`)]:l},[r(`viewBox`)]:`0 0 ${i} ${a}`,...t.hasA11yProp===!1?{[r(`aria-hidden`)]:`true`}:{},...`attributes`in t&&t.attributes},e.node.map(e=>{let[n,i,a]=e,o=t.nonScalingStroke?{[r(`vector-effect`)]:`non-scaling-stroke`,...i}:i;return a?[n,o,a]:[n,o]})]}function hi(e,t={}){return mi(e,{...t,attributeNames:{...t.attributeNames,class:`className`,"stroke-width":`strokeWidth`,"stroke-linecap":`strokeLinecap`,"stroke-linejoin":`strokeLinejoin`,"vector-effect":`vectorEffect`}})}var gi=e=>{if(typeof e!=`object`||!e)return!1;for(let t in e)if(Object.prototype.hasOwnProperty.call(e,t)&&(t.startsWith(`aria-`)||t===`role`||t===`title`)&&e[t]!=null)return!0;return!1},_i=y.createContext({}),ea=()=>y.useContext(_i),ta=y.forwardRef(({color:e,size:t,width:n,height:r,strokeWidth:i,absoluteStrokeWidth:a,nonScalingStroke:o,className:s=``,children:c,iconNode:l=[],icon:u={node:l,aliases:[],size:24},...d},f)=>{let{size:p=24,strokeWidth:m=2,absoluteStrokeWidth:h=!1,nonScalingStroke:g=!1,color:_=`currentColor`,className:v=``}=ea()??{},ee=gi(d),[te,ne,b=[]]=hi(u,{color:e??_,width:n??t??p,height:r??t??p,strokeWidth:i??m,absoluteStrokeWidth:a??h,nonScalingStroke:o??g,className:fi(v,s),hasA11yProp:ee,attributes:d});return y.createElement(te,{ref:f,...ne},[...b.map(([e,t])=>y.createElement(e,t)),...Array.isArray(c)?c:[c]])});function P(e,t=[],n=[]){let r=typeof e==`string`?li(e,t,n):e,i=y.forwardRef(({className:e,...t},n)=>y.createElement(ta,{ref:n,icon:r,className:e,...t}));return r.name&&(i.displayName=di(r.name)),i}var na={name:`arrow-down`,size:24,node:[[`path`,{d:`M12 5v14`,key:`s699le`}],[`path`,{d:`m19 12-7 7-7-7`,key:`1idqje`}]]};na.node;var ra=P(na),ia={name:`badge-check`,size:24,node:[[`path`,{d:`M3.85 8.62a4 4 0 0 1 4.78-4.77 4 4 0 0 1 6.74 0 4 4 0 0 1 4.78 4.78 4 4 0 0 1 0 6.74 4 4 0 0 1-4.77 4.78 4 4 0 0 1-6.75 0 4 4 0 0 1-4.78-4.77 4 4 0 0 1 0-6.76`,key:`18242g`}],[`path`,{d:`m16 9-5.5 5.5L8 12`,key:`xofnsj`}]],aliases:[`verified`]};ia.node;var aa=P(ia),oa={name:`braces`,size:24,node:[[`path`,{d:`M8 3H7a2 2 0 0 0-2 2v5a2 2 0 0 1-2 2 2 2 0 0 1 2 2v5c0 1.1.9 2 2 2h1`,key:`ezmyqa`}],[`path`,{d:`M16 21h1a2 2 0 0 0 2-2v-5c0-1.1.9-2 2-2a2 2 0 0 1-2-2V5a2 2 0 0 0-2-2h-1`,key:`e1hn23`}]],aliases:[`curly-braces`]};oa.node;var sa=P(oa),ca={name:`building-complex`,size:24,node:[[`path`,{d:`M10 12h4`,key:`a56b0p`}],[`path`,{d:`M10 8h4`,key:`1sr2af`}],[`path`,{d:`M14 21v-3a2 2 0 0 0-4 0v3`,key:`1rgiei`}],[`path`,{d:`M6 10H4a2 2 0 0 0-2 2v7a2 2 0 0 0 2 2h16a2 2 0 0 0 2-2V9a2 2 0 0 0-2-2h-2`,key:`secmi2`}],[`path`,{d:`M6 21V5a2 2 0 0 1 2-2h8a2 2 0 0 1 2 2v16`,key:`16ra0t`}]],aliases:[`building-2`]};ca.node;var la=P(ca),ua={name:`calendar-clock`,size:24,node:[[`path`,{d:`M16 2v3`,key:`otl347`}],[`path`,{d:`M17 15.5v1.7l1 .625`,key:`100ewj`}],[`path`,{d:`M21 8.936V5a2 2 0 0 0-2-2H5a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h3.935`,key:`bb81qd`}],[`path`,{d:`M3 9h9.873`,key:`7y8bi6`}],[`path`,{d:`M8 2v3`,key:`1ioesn`}],[`circle`,{cx:`17`,cy:`17`,r:`5`,key:`1op1d2`}]]};ua.node;var da=P(ua),fa={name:`camera`,size:24,node:[[`path`,{d:`M13.997 4a2 2 0 0 1 1.76 1.05l.486.9A2 2 0 0 0 18.003 7H20a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2H4a2 2 0 0 1-2-2V9a2 2 0 0 1 2-2h1.997a2 2 0 0 0 1.759-1.048l.489-.904A2 2 0 0 1 10.004 4z`,key:`18u6gg`}],[`circle`,{cx:`12`,cy:`13`,r:`3`,key:`1vg3eu`}]]};fa.node;var pa=P(fa),ma={name:`check-check`,size:24,node:[[`path`,{d:`M18 6 7 17l-5-5`,key:`116fxf`}],[`path`,{d:`m22 10-7.5 7.5L13 16`,key:`ke71qq`}]]};ma.node;var ha=P(ma),ga={name:`chevron-left`,size:24,node:[[`path`,{d:`m15 18-6-6 6-6`,key:`1wnfg3`}]]};ga.node;var _a=P(ga),eo={name:`circle-check`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`path`,{d:`m16 9-5.5 5.5L8 12`,key:`xofnsj`}]],aliases:[`check-circle-2`]};eo.node;var to=P(eo),no={name:`circle-exclamation-point`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`line`,{x1:`12`,x2:`12`,y1:`8`,y2:`12`,key:`1pkeuh`}],[`line`,{x1:`12`,x2:`12.01`,y1:`16`,y2:`16`,key:`4dfq90`}]],aliases:[`alert-circle`,`circle-alert`]};no.node;var ro=P(no),io={name:`download`,size:24,node:[[`path`,{d:`M12 15V3`,key:`m9g1x1`}],[`path`,{d:`M21 15v4a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2v-4`,key:`ih7n3h`}],[`path`,{d:`m7 10 5 5 5-5`,key:`brsn70`}]]};io.node;var ao=P(io),oo={name:`eraser`,size:24,node:[[`path`,{d:`M21 21H8a2 2 0 0 1-1.42-.587l-3.994-3.999a2 2 0 0 1 0-2.828l10-10a2 2 0 0 1 2.829 0l5.999 6a2 2 0 0 1 0 2.828L12.834 21`,key:`g5wo59`}],[`path`,{d:`m5.082 11.09 8.828 8.828`,key:`1wx5vj`}]]};oo.node;var so=P(oo),co={name:`external-link`,size:24,node:[[`path`,{d:`M15 3h6v6`,key:`1q9fwt`}],[`path`,{d:`M10 14 21 3`,key:`gplh6r`}],[`path`,{d:`M18 13v6a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V8a2 2 0 0 1 2-2h6`,key:`a6xqqp`}]]};co.node;var lo=P(co),uo={name:`file-badge`,size:24,node:[[`path`,{d:`M13 22h5a2 2 0 0 0 2-2V8a2.4 2.4 0 0 0-.706-1.706l-3.588-3.588A2.4 2.4 0 0 0 14 2H6a2 2 0 0 0-2 2v3.3`,key:`cvl1xm`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`m7.69 16.479 1.29 4.88a.5.5 0 0 1-.698.591l-1.843-.849a1 1 0 0 0-.879.001l-1.846.85a.5.5 0 0 1-.692-.593l1.29-4.88`,key:`1ff7gj`}],[`circle`,{cx:`6`,cy:`14`,r:`3`,key:`a1xfv6`}]],aliases:[`file-badge-2`]};uo.node;var fo=P(uo),po={name:`file-image`,size:24,node:[[`path`,{d:`M6 22a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.704.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2z`,key:`1oefj6`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`circle`,{cx:`10`,cy:`12`,r:`2`,key:`737tya`}],[`path`,{d:`m20 17-1.296-1.296a2.41 2.41 0 0 0-3.408 0L9 22`,key:`wt3hpn`}]]};po.node;var mo=P(po),ho={name:`file-lock`,size:24,node:[[`path`,{d:`M4 9.8V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.706.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2h-3`,key:`1432pc`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`M9 17v-2a2 2 0 0 0-4 0v2`,key:`168m41`}],[`rect`,{width:`8`,height:`5`,x:`3`,y:`17`,rx:`1`,key:`o8vfew`}]],aliases:[`file-lock-2`]};ho.node;var go=P(ho),_o={name:`file-text`,size:24,node:[[`path`,{d:`M6 22a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.704.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2z`,key:`1oefj6`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`M10 9H8`,key:`b1mrlr`}],[`path`,{d:`M16 13H8`,key:`t4e002`}],[`path`,{d:`M16 17H8`,key:`z1uh3a`}]]};_o.node;var es=P(_o),ts={name:`file-up`,size:24,node:[[`path`,{d:`M6 22a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.704.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2z`,key:`1oefj6`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`M12 12v6`,key:`3ahymv`}],[`path`,{d:`m15 15-3-3-3 3`,key:`15xj92`}]]};ts.node;var ns=P(ts),rs={name:`files`,size:24,node:[[`path`,{d:`M15 2h-4a2 2 0 0 0-2 2v11a2 2 0 0 0 2 2h8a2 2 0 0 0 2-2V8`,key:`14sh0y`}],[`path`,{d:`M16.706 2.706A2.4 2.4 0 0 0 15 2v5a1 1 0 0 0 1 1h5a2.4 2.4 0 0 0-.706-1.706z`,key:`1970lx`}],[`path`,{d:`M5 7a2 2 0 0 0-2 2v11a2 2 0 0 0 2 2h8a2 2 0 0 0 1.732-1`,key:`l4dndm`}]]};rs.node;var is=P(rs),as={name:`id-card`,size:24,node:[[`path`,{d:`M13 19a4 4 0 0 0-8 0`,key:`dyctgp`}],[`path`,{d:`M16 10h2`,key:`8sgtl7`}],[`path`,{d:`M16 14h2`,key:`epxaof`}],[`circle`,{cx:`9`,cy:`12`,r:`3`,key:`u3jwor`}],[`rect`,{x:`2`,y:`5`,width:`20`,height:`14`,rx:`2`,key:`qneu4z`}]]};as.node;var os=P(as),ss={name:`inbox`,size:24,node:[[`polyline`,{points:`22 12 16 12 14 15 10 15 8 12 2 12`,key:`o97t9d`}],[`path`,{d:`M5.45 5.11 2 12v6a2 2 0 0 0 2 2h16a2 2 0 0 0 2-2v-6l-3.45-6.89A2 2 0 0 0 16.76 4H7.24a2 2 0 0 0-1.79 1.11`,key:`1gpv7n`}]]};ss.node;var cs=P(ss),ls={name:`info`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`path`,{d:`M12 16v-4`,key:`1dtifu`}],[`path`,{d:`M12 8h.01`,key:`e9boi3`}]]};ls.node;var us=P(ls),ds={name:`layout-dashboard`,size:24,node:[[`rect`,{width:`7`,height:`9`,x:`3`,y:`3`,rx:`1`,key:`10lvy0`}],[`rect`,{width:`7`,height:`5`,x:`14`,y:`3`,rx:`1`,key:`16une8`}],[`rect`,{width:`7`,height:`9`,x:`14`,y:`12`,rx:`1`,key:`1hutg5`}],[`rect`,{width:`7`,height:`5`,x:`3`,y:`16`,rx:`1`,key:`ldoo1y`}]]};ds.node;var fs=P(ds),ps={name:`loader-circle`,size:24,node:[[`path`,{d:`M21 12a9 9 0 1 1-6.219-8.56`,key:`13zald`}]],aliases:[`loader-2`]};ps.node;var ms=P(ps),hs={name:`log-out`,size:24,node:[[`path`,{d:`m16 17 5-5-5-5`,key:`1bji2h`}],[`path`,{d:`M21 12H9`,key:`dn1m92`}],[`path`,{d:`M9 21H5a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2h4`,key:`1uf3rs`}]]};hs.node;var gs=P(hs),_s={name:`paperclip`,size:24,node:[[`path`,{d:`m16 6-8.414 8.586a2 2 0 0 0 2.829 2.829l8.414-8.586a4 4 0 1 0-5.657-5.657l-8.379 8.551a6 6 0 1 0 8.485 8.485l8.379-8.551`,key:`1miecu`}]]};_s.node;var ec=P(_s),tc={name:`pen-line`,size:24,node:[[`path`,{d:`M13 21h8`,key:`1jsn5i`}],[`path`,{d:`M21.174 6.812a1 1 0 0 0-3.986-3.987L3.842 16.174a2 2 0 0 0-.5.83l-1.321 4.352a.5.5 0 0 0 .623.622l4.353-1.32a2 2 0 0 0 .83-.497z`,key:`1a8usu`}]],aliases:[`edit-3`]};tc.node;var nc=P(tc),rc={name:`plus`,size:24,node:[[`path`,{d:`M5 12h14`,key:`1ays0h`}],[`path`,{d:`M12 5v14`,key:`s699le`}]]};rc.node;var ic=P(rc),ac={name:`receipt-text`,size:24,node:[[`path`,{d:`M13 16H8`,key:`wsln4y`}],[`path`,{d:`M14 8H8`,key:`1l3xfs`}],[`path`,{d:`M16 12H8`,key:`1fr5h0`}],[`path`,{d:`M4 3a1 1 0 0 1 1-1 1.3 1.3 0 0 1 .7.2l.933.6a1.3 1.3 0 0 0 1.4 0l.934-.6a1.3 1.3 0 0 1 1.4 0l.933.6a1.3 1.3 0 0 0 1.4 0l.933-.6a1.3 1.3 0 0 1 1.4 0l.934.6a1.3 1.3 0 0 0 1.4 0l.933-.6A1.3 1.3 0 0 1 19 2a1 1 0 0 1 1 1v18a1 1 0 0 1-1 1 1.3 1.3 0 0 1-.7-.2l-.933-.6a1.3 1.3 0 0 0-1.4 0l-.934.6a1.3 1.3 0 0 1-1.4 0l-.933-.6a1.3 1.3 0 0 0-1.4 0l-.933.6a1.3 1.3 0 0 1-1.4 0l-.934-.6a1.3 1.3 0 0 0-1.4 0l-.933.6a1.3 1.3 0 0 1-.7.2 1 1 0 0 1-1-1z`,key:`ycz6yz`}]]};ac.node;var oc=P(ac),sc={name:`search-x`,size:24,node:[[`path`,{d:`m13.5 8.5-5 5`,key:`1cs55j`}],[`path`,{d:`m8.5 8.5 5 5`,key:`a8mexj`}],[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}],[`path`,{d:`m21 21-4.3-4.3`,key:`1qie3q`}]]};sc.node;var cc=P(sc),lc={name:`search`,size:24,node:[[`path`,{d:`m21 21-4.34-4.34`,key:`14j7rj`}],[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}]]};lc.node;var uc=P(lc),dc={name:`settings`,size:24,node:[[`path`,{d:`M9.671 4.136a2.34 2.34 0 0 1 4.659 0 2.34 2.34 0 0 0 3.319 1.915 2.34 2.34 0 0 1 2.33 4.033 2.34 2.34 0 0 0 0 3.831 2.34 2.34 0 0 1-2.33 4.033 2.34 2.34 0 0 0-3.319 1.915 2.34 2.34 0 0 1-4.659 0 2.34 2.34 0 0 0-3.32-1.915 2.34 2.34 0 0 1-2.33-4.033 2.34 2.34 0 0 0 0-3.831A2.34 2.34 0 0 1 6.35 6.051a2.34 2.34 0 0 0 3.319-1.915`,key:`1i5ecw`}],[`circle`,{cx:`12`,cy:`12`,r:`3`,key:`1v7zrd`}]]};dc.node;var fc=P(dc),pc={name:`shield-off`,size:24,node:[[`path`,{d:`m2 2 20 20`,key:`1ooewy`}],[`path`,{d:`M5 5a1 1 0 0 0-1 1v7c0 5 3.5 7.5 7.67 8.94a1 1 0 0 0 .67.01c2.35-.82 4.48-1.97 5.9-3.71`,key:`1jlk70`}],[`path`,{d:`M9.309 3.652A12.3 12.3 0 0 0 11.24 2.28a1.17 1.17 0 0 1 1.52 0C14.51 3.81 17 5 19 5a1 1 0 0 1 1 1v7a10 10 0 0 1-.08 1.264`,key:`1nm52a`}]]};pc.node;var mc=P(pc),hc={name:`shield`,size:24,node:[[`path`,{d:`M20 13c0 5-3.5 7.5-7.66 8.95a1 1 0 0 1-.67-.01C7.5 20.5 4 18 4 13V6a1 1 0 0 1 1-1c2 0 4.5-1.2 6.24-2.72a1.17 1.17 0 0 1 1.52 0C14.51 3.81 17 5 19 5a1 1 0 0 1 1 1z`,key:`oel41y`}]]};hc.node;var gc=P(hc),_c={name:`trash`,size:24,node:[[`path`,{d:`M10 11v6`,key:`nco0om`}],[`path`,{d:`M14 11v6`,key:`outv1u`}],[`path`,{d:`M19 6v14a2 2 0 0 1-2 2H7a2 2 0 0 1-2-2V6`,key:`miytrc`}],[`path`,{d:`M3 6h18`,key:`d0wm0j`}],[`path`,{d:`M8 6V4a2 2 0 0 1 2-2h4a2 2 0 0 1 2 2v2`,key:`e791ji`}]],aliases:[`trash-2`]};_c.node;var el=P(_c),tl={name:`triangle-exclamation-point`,size:24,node:[[`path`,{d:`m21.73 18-8-14a2 2 0 0 0-3.48 0l-8 14A2 2 0 0 0 4 21h16a2 2 0 0 0 1.73-3`,key:`wmoenq`}],[`path`,{d:`M12 9v4`,key:`juzpu7`}],[`path`,{d:`M12 17h.01`,key:`p32p05`}]],aliases:[`alert-triangle`,`triangle-alert`]};tl.node;var nl=P(tl),rl={name:`user`,size:24,node:[[`path`,{d:`M19 21v-2a4 4 0 0 0-4-4H9a4 4 0 0 0-4 4v2`,key:`975kel`}],[`circle`,{cx:`12`,cy:`7`,r:`4`,key:`17ys0d`}]]};rl.node;var il=P(rl),al={name:`users`,size:24,node:[[`path`,{d:`M16 21v-2a4 4 0 0 0-4-4H6a4 4 0 0 0-4 4v2`,key:`1yyitq`}],[`path`,{d:`M16 3.128a4 4 0 0 1 0 7.744`,key:`16gr8j`}],[`path`,{d:`M22 21v-2a4 4 0 0 0-3-3.87`,key:`kshegd`}],[`circle`,{cx:`9`,cy:`7`,r:`4`,key:`nufk8`}]]};al.node;var ol=P(al),sl={name:`wifi-off`,size:24,node:[[`path`,{d:`M12 20h.01`,key:`zekei9`}],[`path`,{d:`M8.5 16.429a5 5 0 0 1 7 0`,key:`1bycff`}],[`path`,{d:`M5 12.859a10 10 0 0 1 5.17-2.69`,key:`1dl1wf`}],[`path`,{d:`M19 12.859a10 10 0 0 0-2.007-1.523`,key:`4k23kn`}],[`path`,{d:`M2 8.82a15 15 0 0 1 4.177-2.643`,key:`1grhjp`}],[`path`,{d:`M22 8.82a15 15 0 0 0-11.288-3.764`,key:`z3jwby`}],[`path`,{d:`m2 2 20 20`,key:`1ooewy`}]]};sl.node;var cl=P(sl),ll={name:`x`,size:24,node:[[`path`,{d:`M18 6 6 18`,key:`1bl5f8`}],[`path`,{d:`m6 6 12 12`,key:`d8bk6v`}]]};ll.node;var ul=P(ll),dl={name:`zoom-in`,size:24,node:[[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}],[`line`,{x1:`21`,x2:`16.65`,y1:`21`,y2:`16.65`,key:`13gj7c`}],[`line`,{x1:`11`,x2:`11`,y1:`8`,y2:`14`,key:`1vmskp`}],[`line`,{x1:`8`,x2:`14`,y1:`11`,y2:`11`,key:`durymu`}]]};dl.node;var fl=P(dl),pl={name:`zoom-out`,size:24,node:[[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}],[`line`,{x1:`21`,x2:`16.65`,y1:`21`,y2:`16.65`,key:`13gj7c`}],[`line`,{x1:`8`,x2:`14`,y1:`11`,y2:`11`,key:`durymu`}]]};pl.node;var ml=P(pl),hl=v((e=>{var t=r(),n=typeof Object.is==`function`?Object.is:function(e,t){return e===t&&(e!==0||1/e==1/t)||e!==e&&t!==t},i=t.useState,a=t.useEffect,o=t.useLayoutEffect,s=t.useDebugValue;function c(e){var t=e.getSnapshot;e=e.value;try{var r=t();return!n(e,r)}catch{return!0}}var l=typeof window>`u`||window.document===void 0||window.document.createElement===void 0?function(e,t){return t()}:function(e,t){var n=t(),r=i({inst:{value:n,getSnapshot:t}}),l=r[0].inst,u=r[1];return o(function(){l.value=n,l.getSnapshot=t,c(l)&&u({inst:l})},[e,n,t]),a(function(){return c(l)&&u({inst:l}),e(function(){c(l)&&u({inst:l})})},[e]),s(n),n};e.useSyncExternalStore=t.useSyncExternalStore===void 0?l:t.useSyncExternalStore})),gl=v(((e,t)=>{t.exports=hl()}))(),_l=y.useInsertionEffect,eu=typeof window<`u`&&window.document!==void 0&&window.document.createElement!==void 0?y.useLayoutEffect:y.useEffect,tu=_l||eu,nu=e=>{let t=y.useRef([e,(...e)=>t[0](...e)]).current;return tu(()=>{t[0]=e}),t[1]},ru=[`popstate`,`pushState`,`replaceState`,`hashchange`],iu=[],au=()=>iu.forEach(e=>e()),ou=e=>(iu.push(e)===1&&ru.forEach(e=>addEventListener(e,au)),()=>{(iu=iu.filter(t=>t!==e)).length||ru.forEach(e=>removeEventListener(e,au))}),su=(e,t)=>(0,gl.useSyncExternalStore)(ou,e,t),cu=()=>location.search,lu=({ssrSearch:e}={})=>su(cu,e==null?cu:()=>e),uu=()=>location.pathname,du=({ssrPath:e}={})=>su(uu,e==null?uu:()=>e),F=(e,{replace:t=!1,state:n=null}={})=>history[t?`replaceState`:`pushState`](n,``,e),fu=e=>[du(e),F],pu=Symbol.for(`wouter_v3`);if(typeof history<`u`&&window[pu]===void 0){for(let e of[`pushState`,`replaceState`]){let t=history[e];history[e]=function(){let n=t.apply(this,arguments),r=new Event(e);return r.arguments=arguments,dispatchEvent(r),n}}Object.defineProperty(window,pu,{value:!0})}var mu=(e=``)=>e===`/`?``:e,hu=(e,t)=>e[0]===`~`?e.slice(1):mu(t)+e,gu=(e,t)=>(e=_u(mu(e)),t=_u(t),!e||(t.toLowerCase()+`/`).startsWith(e.toLowerCase()+`/`)?t.slice(e.length)||`/`:`~`+t),_u=e=>{try{return e.includes(`%`)?decodeURI(e):e}catch{return e}},ed=e=>_u(e[0]===`?`?e.slice(1):e),td={hook:fu,searchHook:lu,parser:function(e,t){if(e instanceof RegExp)return{keys:!1,pattern:e};var n,r,i,a,o=[],s=``,c=e.split(`/`);for(c[0]||c.shift();i=c.shift();)(n=i[0])===`*`?(o.push(n),s+=i[1]===`?`?`(?:/(.*))?`:`/(.*)`):n===`:`?(r=i.indexOf(`?`,1),a=i.indexOf(`.`,1),o.push(i.substring(1,~r?r:~a?a:i.length)),s+=~r&&!~a?`(?:/([^/]+?))?`:`/([^/]+?)`,~a&&(s+=(~r?`?`:``)+`\\`+i.substring(a))):s+=`/`+i;return{keys:o,pattern:RegExp(`^`+s+(t?`(?=$|/)`:`/?$`),`i`)}},base:``,ssrPath:void 0,ssrSearch:void 0,ssrContext:void 0,hrefs:e=>e,aroundNav:(e,t,n)=>e(t,n)},nd=(0,y.createContext)(td),I=()=>(0,y.useContext)(nd),rd={},id=(0,y.createContext)(rd),ad=()=>(0,y.useContext)(id),od=(e,t=e.base)=>gu(t,e.hook(e)[0]),sd=e=>{let[t,n]=e.hook(e);return[gu(e.base,t),nu((t,r)=>e.aroundNav(n,hu(t,e.base),r))]},cd=()=>sd(I()),ld=()=>{let e=I();return ed(e.searchHook(e))},ud=(e,t,n,r)=>{let{pattern:i,keys:a}=t instanceof RegExp?{pattern:t}:e(t||`*`,r),o=i.exec(n);if(!o)return[!1,null];let s={};for(let e=1;e<o.length;e++)s[e-1]=o[e];if(a)for(let e=0;e<a.length;e++)s[a[e]]=o[e+1];else Object.assign(s,o.groups);return r?[!0,s,o[0]]:[!0,s]},dd=({children:e,...t})=>{let n=I(),r=t.hook?td:n,i=r;if(t.ssrPath){let[e,n=t.ssrSearch??``]=t.ssrPath.split(`?`);e&&(t.ssrSearch=n,t.ssrPath=e)}t.hrefs=t.hrefs??t.hook?.hrefs,t.searchHook=t.searchHook??t.hook?.searchHook;let a=(0,y.useRef)(r),o=a.current,s=o;for(let e in r){let n=e===`base`?r[e]+(t[e]??``):t[e]??r[e];n!==s[e]&&(o===s&&(a.current=s={...s}),s[e]=n),(n!==r[e]||n!==i[e])&&(i=s)}return(0,y.createElement)(nd.Provider,{value:i},e)},fd=({children:e,component:t},n)=>t?(0,y.createElement)(t,{params:n}):typeof e==`function`?e(n):e,pd=e=>{let t=(0,y.useRef)(rd),n=t.current,r=Object.keys(e);return t.current=r.length!==Object.keys(n).length||r.some(t=>e[t]!==n[t])?e:n};function md(){let[e,t]=cd(),n=ld(),r=(0,y.useMemo)(()=>new URLSearchParams(n),[n]),i=r;return[r,nu((n,r)=>{i=new URLSearchParams(typeof n==`function`?n(i):n);let a=i.toString();t(e+(a?`?`+a:``),r)})]}var L=({path:e,nest:t,match:n,...r})=>{let i=I(),a=od(i),[o,s,c]=n??ud(i.parser,e,a,t),l=pd({...ad(),...s});if(!o)return null;let u=fd(r,l);return(0,y.createElement)(id.Provider,{value:l},c?(0,y.createElement)(dd,{base:c},u):u)},R=(0,y.forwardRef)((e,t)=>{let n=I(),[r,i]=sd(n),{to:a=``,href:o=a,onClick:s,asChild:c,children:l,className:u,replace:d,state:f,transition:p,...m}=e;return m.onClick=nu(t=>{t.ctrlKey||t.metaKey||t.altKey||t.shiftKey||t.button!==0||(s?.(t),t.defaultPrevented||(t.preventDefault(),i(o,e)))}),m.href=n.hrefs(o[0]===`~`?o.slice(1):n.base+o,n),u!==void 0&&(m.className=u?.call?u(r===o):u),t&&(m.ref=t),c&&(0,y.isValidElement)(l)?(0,y.cloneElement)(l,m):(0,y.createElement)(`a`,m,l)}),hd=(e,t=[])=>{if(Array.isArray(e))for(let n of e)hd(n&&n.type===y.Fragment?n.props.children:n,t);else t.push(e);return t},gd=({children:e,location:t})=>{let n=I(),r=od(n);for(let i of hd(e)){let e=0;if((0,y.isValidElement)(i)&&(e=ud(n.parser,i.props.path,t||r,i.props.nest))[0])return(0,y.cloneElement)(i,{match:e})}return null},_d=e=>{let{to:t,href:n=t}=e,r=I(),[,i]=sd(r),a=nu(()=>i(t||n,e)),{ssrContext:o}=r;return eu(()=>{a()},[]),o&&(o.redirectTo=t),null},z=class extends String{__apiType;value;__meta__;constructor(e,t){super(e),this.value=e,this.__meta__=t}toString(){return this.value}};new z(`
    fragment Person on User {
  id
  name
  email
  externalId
  locale
  isActive
  role {
    key
    name
  }
  memberships {
    relation
    unit {
      id
      name
    }
  }
}
    `,{fragmentName:`Person`}),new z(`
    fragment ListedUnit on Unit {
  id
  name
  share
  endsOn
  members(first: 4) {
    totalCount
    nodes {
      name
    }
  }
}
    `,{fragmentName:`ListedUnit`}),new z(`
    fragment Level on Permission {
  level
  resource {
    key
  }
}
    `,{fragmentName:`Level`}),new z(`
    fragment RosterResult on ImportRosterPayload {
  applied
  created
  updated
  unchanged
  preview {
    line
    name
    email
    role
    unit
    relation
    share
    endsOn
  }
  problems {
    line
    column
    message
  }
}
    `,{fragmentName:`RosterResult`}),new z(`
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
    `,{fragmentName:`Page`}),new z(`
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
    `,{fragmentName:`ThumbnailFile`}),new z(`
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}
    `,{fragmentName:`Progress`}),new z(`
    fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}
    `,{fragmentName:`Request`}),new z(`
    fragment SignerNames on SignerConnection {
  totalCount
  nodes {
    user {
      id
      name
      role {
        key
      }
    }
  }
}
    `,{fragmentName:`SignerNames`}),new z(`
    fragment SigningCard on Document {
  id
  title
  viewerCan
  currentVersion {
    createdAt
    signingStatus
    file {
      ...ThumbnailFile
    }
    signingProgress {
      ...Progress
    }
    signingRequest {
      ...Request
      signed: signers(state: SIGNED, first: 8) {
        ...SignerNames
      }
      pending: signers(state: PENDING, first: 8) {
        ...SignerNames
      }
      waiting: signers(state: WAITING, first: 4) {
        ...SignerNames
      }
      declined: signers(state: DECLINED, first: 4) {
        ...SignerNames
      }
    }
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}
fragment SignerNames on SignerConnection {
  totalCount
  nodes {
    user {
      id
      name
      role {
        key
      }
    }
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}`,{fragmentName:`SigningCard`}),new z(`
    fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  signingStatus
  expiresOn
  file {
    ...ThumbnailFile
  }
}
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}`,{fragmentName:`ListedVersion`}),new z(`
    fragment ListedDocument on Document {
  id
  title
  type
  category
  status
  tags
  updatedAt
  isOnLegalHold
  legalHoldReason
  subject {
    name
  }
  supersededBy {
    id
  }
  currentVersion {
    ...ListedVersion
  }
  draft {
    ...ListedVersion
  }
}
    fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  signingStatus
  expiresOn
  file {
    ...ThumbnailFile
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}`,{fragmentName:`ListedDocument`}),new z(`
    fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}`,{fragmentName:`StoredFile`}),new z(`
    fragment Version on DocumentVersion {
  id
  number
  status
  signingStatus
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`,{fragmentName:`Version`}),new z(`
    fragment FullDocument on Document {
  id
  title
  description
  type
  category
  status
  tags
  isPublic
  viewerCan
  createdAt
  updatedAt
  deletedAt
  registeredAt
  erasesOn
  isOnLegalHold
  legalHoldReason
  requiredRole {
    key
    name
  }
  subject {
    id
    name
  }
  unit {
    id
    name
  }
  createdBy {
    name
  }
  consent {
    givenAt
  }
  supersededBy {
    id
  }
  currentVersion {
    ...Version
    isExpired
    viewerSignature {
      id
    }
    signingRequest {
      method
      deadline
      viewerSigner {
        state
      }
    }
  }
  draft {
    ...Version
  }
  versions(first: 100) {
    nodes {
      id
      number
      status
    }
  }
  newest: versions(first: 1) {
    nodes {
      ...Version
    }
  }
}
    fragment Version on DocumentVersion {
  id
  number
  status
  signingStatus
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`,{fragmentName:`FullDocument`}),new z(`
    fragment Attachment on Attachment {
  id
  caption
  createdAt
  deletedAt
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`,{fragmentName:`Attachment`}),new z(`
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}
    `,{fragmentName:`Limits`}),new z(`
    fragment TypeRules on DocumentTypeRules {
  type
  reminderDays
  reminderNote
  consentText
  retentionDays
  fileLimits {
    ...Limits
  }
}
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}`,{fragmentName:`TypeRules`}),new z(`
    fragment Grant on Grant {
  id
  canView
  canDownload
  canEdit
  expiresAt
  user {
    id
    name
  }
  unit {
    id
    name
  }
  role {
    key
    name
  }
  grantedBy {
    name
  }
}
    `,{fragmentName:`Grant`}),new z(`
    fragment Explanation on AccessExplanation {
  allowed
  rule
  reason
}
    `,{fragmentName:`Explanation`}),new z(`
    fragment OwnSignature on Signature {
  id
  signerName
  signedAt
  signedOn
  type
  data
  hash
}
    `,{fragmentName:`OwnSignature`}),new z(`
    fragment VersionToSign on DocumentVersion {
  id
  number
  status
  signingStatus
  isExpired
  file {
    ...StoredFile
  }
  document {
    id
    title
    description
    deletedAt
    subject {
      id
    }
  }
  viewerSignature {
    ...OwnSignature
  }
  signingRequest {
    method
    consentText
    deadline
    requestedBy {
      name
    }
    viewerSigner {
      state
      isBlocked
      signingUrl
    }
  }
}
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment OwnSignature on Signature {
  id
  signerName
  signedAt
  signedOn
  type
  data
  hash
}`,{fragmentName:`VersionToSign`}),new z(`
    fragment SigningVersion on DocumentVersion {
  id
  number
  status
  signingStatus
  signedAt
  revocationReason
  isExpired
  signingProgress {
    ...Progress
  }
  signingRequest {
    ...Request
    consentText
    requestedAt
    requestedBy {
      name
    }
    requireVerifiedIdentity
    signedFile {
      id
    }
    groups {
      step
      user {
        id
        name
      }
      unit {
        id
        name
      }
      role {
        key
        name
      }
    }
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}`,{fragmentName:`SigningVersion`}),new z(`
    fragment ListedSignature on Signature {
  id
  signerName
  method
  type
  signedAt
  signedOn
  recordedBy {
    name
  }
  units {
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}
    `,{fragmentName:`ListedSignature`});var ef=new z(`
    query People($search: String, $role: String, $after: String) {
  users(search: $search, role: $role, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...Person
    }
  }
}
    fragment Person on User {
  id
  name
  email
  externalId
  locale
  isActive
  role {
    key
    name
  }
  memberships {
    relation
    unit {
      id
      name
    }
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),tf=new z(`
    query Units($search: String, $after: String) {
  units(search: $search, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...ListedUnit
    }
  }
}
    fragment ListedUnit on Unit {
  id
  name
  share
  endsOn
  members(first: 4) {
    totalCount
    nodes {
      name
    }
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),nf=new z(`
    query UnitMembers($unitId: ID!, $after: String) {
  users(unitId: $unitId, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...Person
    }
  }
}
    fragment Person on User {
  id
  name
  email
  externalId
  locale
  isActive
  role {
    key
    name
  }
  memberships {
    relation
    unit {
      id
      name
    }
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),rf=new z(`
    query Matrix {
  resources {
    key
    label
  }
  roles {
    key
    name
    rank
    defaults {
      ...Level
    }
  }
}
    fragment Level on Permission {
  level
  resource {
    key
  }
}`),af=new z(`
    query PeopleLevels($search: String, $after: String) {
  users(search: $search, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      name
      isActive
      role {
        name
      }
      permissions {
        ...Level
      }
    }
  }
}
    fragment Level on Permission {
  level
  resource {
    key
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),of=new z(`
    mutation CreateUser($input: CreateUserInput!) {
  createUser(input: $input) {
    user {
      id
    }
  }
}
    `),sf=new z(`
    mutation UpdateUser($input: UpdateUserInput!) {
  updateUser(input: $input) {
    user {
      id
    }
  }
}
    `),cf=new z(`
    mutation CreateUnit($input: CreateUnitInput!) {
  createUnit(input: $input) {
    unit {
      id
    }
  }
}
    `),lf=new z(`
    mutation UpdateUnit($input: UpdateUnitInput!) {
  updateUnit(input: $input) {
    unit {
      id
    }
  }
}
    `),uf=new z(`
    mutation SetMembership($unitId: ID!, $userId: ID!, $relation: UnitRelation) {
  setUnitMembership(unitId: $unitId, userId: $userId, relation: $relation) {
    unit {
      id
    }
  }
}
    `),df=new z(`
    mutation SetPermissions($userId: ID!, $permissions: [PermissionInput!]!) {
  setPermissions(userId: $userId, permissions: $permissions) {
    user {
      id
    }
  }
}
    `),ff=new z(`
    mutation SetRole($input: SetRoleInput!) {
  setRole(input: $input) {
    role {
      key
    }
  }
}
    `),pf=new z(`
    mutation SetResource($key: String!, $label: String!) {
  setResource(key: $key, label: $label) {
    resource {
      key
    }
  }
}
    `),mf=new z(`
    mutation ApplyRoleDefaults($overwrite: Boolean!) {
  applyRoleDefaults(input: {overwrite: $overwrite}) {
    changed
  }
}
    `),hf=new z(`
    mutation ImportRoster($uploadId: ID!, $dryRun: Boolean!) {
  importRoster(uploadId: $uploadId, dryRun: $dryRun) {
    ...RosterResult
  }
}
    fragment RosterResult on ImportRosterPayload {
  applied
  created
  updated
  unchanged
  preview {
    line
    name
    email
    role
    unit
    relation
    share
    endsOn
  }
  problems {
    line
    column
    message
  }
}`),gf=new z(`
    query Tokens($userId: ID) {
  accessTokens(userId: $userId) {
    id
    label
    tier
    createdAt
    expiresAt
    isCurrent
  }
}
    `),_f=new z(`
    query Settings {
  organization {
    name
    timeZone
    allowSelfSignUp
    verifierKey
    evidenceLimits {
      ...Limits
    }
  }
}
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}`),ep=new z(`
    query Holds($after: String) {
  events(filter: {types: ["legal_hold.placed"]}, first: 100, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      document {
        ...ListedDocument
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  signingStatus
  expiresOn
  file {
    ...ThumbnailFile
  }
}
fragment ListedDocument on Document {
  id
  title
  type
  category
  status
  tags
  updatedAt
  isOnLegalHold
  legalHoldReason
  subject {
    name
  }
  supersededBy {
    id
  }
  currentVersion {
    ...ListedVersion
  }
  draft {
    ...ListedVersion
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}`),tp=new z(`
    query Webhooks {
  webhooks {
    id
    url
    eventTypes
    isEnabled
  }
}
    `),np=new z(`
    query Deliveries($state: DeliveryState, $after: String) {
  deliveries(state: $state, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      recipient
      eventType
      state
      attempts
      lastError
      createdAt
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),rp=new z(`
    mutation CreateToken($input: CreateAccessTokenInput!) {
  createAccessToken(input: $input) {
    secret
  }
}
    `),ip=new z(`
    mutation UpdateOrganization($input: UpdateOrganizationInput!) {
  updateOrganization(input: $input) {
    organization {
      id
    }
  }
}
    `),ap=new z(`
    mutation UpdateRules($input: UpdateDocumentTypeRulesInput!) {
  updateDocumentTypeRules(input: $input) {
    organization {
      id
    }
  }
}
    `),op=new z(`
    mutation RunLifecycle {
  runLifecycle {
    remindersSent
    expired
    deleted
    deletionsFailed
  }
}
    `),sp=new z(`
    mutation CreateWebhook($url: String!, $eventTypes: [String!]!) {
  createWebhook(url: $url, eventTypes: $eventTypes) {
    secret
  }
}
    `),cp=new z(`
    mutation DeleteWebhook($id: ID!) {
  deleteWebhook(id: $id) {
    deletedId
  }
}
    `),lp=new z(`
    mutation RetryDelivery($id: ID!) {
  retryDelivery(id: $id) {
    delivery {
      id
    }
  }
}
    `),up=new z(`
    query EventCursor {
  eventCursor
}
    `),dp=new z(`
    subscription Changes($after: String!) {
  events(after: $after) {
    cursor
  }
}
    `),fp=new z(`
    subscription ProgressChanged($versionId: ID!) {
  signingProgress(versionId: $versionId) {
    ...Progress
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}`),pp=new z(`
    query Events($filter: EventFilter, $after: String) {
  events(filter: $filter, first: 50, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      type
      occurredAt
      versionId
      documentId
      data
      actor {
        name
      }
      document {
        title
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),mp=new z(`
    query EventTypes {
  eventTypes
}
    `),hp=new z(`
    query Totals {
  dashboard {
    documents
    pendingSigning
    pastDeadline
    expiringIn30Days
    expired
  }
}
    `),gp=new z(`
    query Signings {
  collecting: documents(filter: {signingStatus: PENDING_SIGNING}, first: 8) {
    nodes {
      ...SigningCard
    }
  }
  completed: documents(filter: {signingStatus: SIGNED}, first: 4) {
    nodes {
      ...SigningCard
    }
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}
fragment SignerNames on SignerConnection {
  totalCount
  nodes {
    user {
      id
      name
      role {
        key
      }
    }
  }
}
fragment SigningCard on Document {
  id
  title
  viewerCan
  currentVersion {
    createdAt
    signingStatus
    file {
      ...ThumbnailFile
    }
    signingProgress {
      ...Progress
    }
    signingRequest {
      ...Request
      signed: signers(state: SIGNED, first: 8) {
        ...SignerNames
      }
      pending: signers(state: PENDING, first: 8) {
        ...SignerNames
      }
      waiting: signers(state: WAITING, first: 4) {
        ...SignerNames
      }
      declined: signers(state: DECLINED, first: 4) {
        ...SignerNames
      }
    }
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}`),_p=new z(`
    query Expiring($by: Date!) {
  documents(filter: {expiresBy: $by}, first: 100) {
    nodes {
      id
      title
      subject {
        name
      }
      unit {
        name
      }
      supersededBy {
        id
      }
      currentVersion {
        expiresOn
      }
    }
  }
}
    `),em=new z(`
    query Documents($filter: DocumentFilter, $after: String) {
  documents(filter: $filter, first: 24, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...ListedDocument
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  signingStatus
  expiresOn
  file {
    ...ThumbnailFile
  }
}
fragment ListedDocument on Document {
  id
  title
  type
  category
  status
  tags
  updatedAt
  isOnLegalHold
  legalHoldReason
  subject {
    name
  }
  supersededBy {
    id
  }
  currentVersion {
    ...ListedVersion
  }
  draft {
    ...ListedVersion
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}`),tm=new z(`
    query Document($id: ID!) {
  document(id: $id) {
    ...FullDocument
  }
}
    fragment Version on DocumentVersion {
  id
  number
  status
  signingStatus
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment FullDocument on Document {
  id
  title
  description
  type
  category
  status
  tags
  isPublic
  viewerCan
  createdAt
  updatedAt
  deletedAt
  registeredAt
  erasesOn
  isOnLegalHold
  legalHoldReason
  requiredRole {
    key
    name
  }
  subject {
    id
    name
  }
  unit {
    id
    name
  }
  createdBy {
    name
  }
  consent {
    givenAt
  }
  supersededBy {
    id
  }
  currentVersion {
    ...Version
    isExpired
    viewerSignature {
      id
    }
    signingRequest {
      method
      deadline
      viewerSigner {
        state
      }
    }
  }
  draft {
    ...Version
  }
  versions(first: 100) {
    nodes {
      id
      number
      status
    }
  }
  newest: versions(first: 1) {
    nodes {
      ...Version
    }
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`),nm=new z(`
    query Versions($id: ID!, $after: String) {
  document(id: $id) {
    versions(after: $after) {
      pageInfo {
        ...Page
      }
      nodes {
        ...Version
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment Version on DocumentVersion {
  id
  number
  status
  signingStatus
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`),rm=new z(`
    mutation CreateDocument($input: CreateDocumentInput!) {
  createDocument(input: $input) {
    document {
      id
    }
  }
}
    `),im=new z(`
    mutation UpdateDocument($input: UpdateDocumentInput!) {
  updateDocument(input: $input) {
    document {
      id
    }
  }
}
    `),am=new z(`
    mutation DeleteDocument($id: ID!) {
  deleteDocument(id: $id) {
    deletedId
  }
}
    `),om=new z(`
    mutation SetRegistered($documentId: ID!, $registered: Boolean!) {
  setRegistered(documentId: $documentId, registered: $registered) {
    document {
      id
    }
  }
}
    `),sm=new z(`
    mutation SetLegalHold($documentId: ID!, $held: Boolean!, $reason: String!) {
  setLegalHold(documentId: $documentId, held: $held, reason: $reason) {
    document {
      id
    }
  }
}
    `),cm=new z(`
    mutation CreateVersion($input: CreateVersionInput!) {
  createVersion(input: $input) {
    version {
      id
    }
  }
}
    `),lm=new z(`
    mutation UpdateDraft($input: UpdateDraftInput!) {
  updateDraft(input: $input) {
    version {
      id
    }
  }
}
    `),um=new z(`
    mutation DiscardDraft($versionId: ID!) {
  discardDraft(versionId: $versionId) {
    deletedId
  }
}
    `),dm=new z(`
    mutation IssueVersion($versionId: ID!, $repeat: Boolean!) {
  issueVersion(versionId: $versionId, repeatSigningRequest: $repeat) {
    version {
      id
    }
  }
}
    `),fm=new z(`
    query Evidence($versionId: ID!, $includeDeleted: Boolean!) {
  version(id: $versionId) {
    attachments(includeDeleted: $includeDeleted) {
      ...Attachment
    }
  }
}
    fragment Attachment on Attachment {
  id
  caption
  createdAt
  deletedAt
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`),pm=new z(`
    mutation AddAttachment($input: AddAttachmentInput!) {
  addAttachment(input: $input) {
    attachment {
      id
    }
  }
}
    `),mm=new z(`
    mutation UpdateAttachment($input: UpdateAttachmentInput!) {
  updateAttachment(input: $input) {
    attachment {
      id
    }
  }
}
    `),hm=new z(`
    mutation DeleteAttachment($id: ID!) {
  deleteAttachment(id: $id) {
    attachment {
      id
    }
  }
}
    `),gm=new z(`
    mutation RestoreAttachment($id: ID!) {
  restoreAttachment(id: $id) {
    attachment {
      id
    }
  }
}
    `),_m=new z(`
    query Rules {
  organization {
    evidenceLimits {
      ...Limits
    }
    documentTypeRules {
      ...TypeRules
    }
  }
}
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}
fragment TypeRules on DocumentTypeRules {
  type
  reminderDays
  reminderNote
  consentText
  retentionDays
  fileLimits {
    ...Limits
  }
}`),eh=new z(`
    query FileLink($id: ID!) {
  node(id: $id) {
    ... on File {
      download {
        url
      }
    }
  }
}
    `),th=new z(`
    query FileThumbnail($id: ID!) {
  node(id: $id) {
    ... on File {
      thumbnail {
        url
      }
    }
  }
}
    `),nh=new z(`
    mutation CreateUpload($input: CreateUploadInput!) {
  createUpload(input: $input) {
    uploadId
    url
  }
}
    `),rh=new z(`
    query OwnDocuments($subjectId: ID!, $after: String) {
  documents(filter: {subjectId: $subjectId}, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      title
      type
      erasesOn
      isOnLegalHold
      viewerCan
      registeredAt
      unit {
        name
      }
      supersededBy {
        id
      }
      currentVersion {
        createdAt
        expiresOn
        file {
          ...StoredFile
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`),ih=new z(`
    query OwnExpiring($subjectId: ID!, $by: Date!) {
  documents(filter: {subjectId: $subjectId, expiresBy: $by}, first: 10) {
    nodes {
      id
      title
      type
      supersededBy {
        id
      }
      currentVersion {
        expiresOn
      }
    }
  }
}
    `),ah=new z(`
    query UnitsOfUser($id: ID!) {
  node(id: $id) {
    ... on User {
      memberships {
        relation
        unit {
          id
          name
        }
      }
    }
  }
}
    `),oh=new z(`
    query Roles {
  roles {
    key
    name
    rank
  }
}
    `),sh=new z(`
    query FindParties($search: String, $users: Boolean!, $units: Boolean!) {
  users(search: $search, first: 6) @include(if: $users) {
    nodes {
      id
      name
      email
      isActive
    }
  }
  units(search: $search, first: 4) @include(if: $units) {
    nodes {
      id
      name
    }
  }
}
    `),ch=new z(`
    query Session {
  viewer {
    id
    name
    email
    role {
      key
      name
    }
    memberships {
      relation
      unit {
        id
        name
        endsOn
      }
    }
    permissions {
      level
      resource {
        key
      }
    }
  }
  organization {
    id
    name
    timeZone
    isDemo
  }
  server {
    canSendMail
    hasSigningProvider
  }
}
    `),lh=new z(`
    query SignInOptions {
  server {
    canSendMail
    identityProviderUrl
  }
}
    `),uh=new z(`
    mutation RequestSignInLink($email: String!) {
  requestSignInLink(email: $email) {
    expiresIn
  }
}
    `),dh=new z(`
    mutation SignIn($code: String!) {
  signIn(code: $code) {
    secret
    accessToken {
      id
    }
  }
}
    `),fh=new z(`
    mutation RevokeToken($id: ID!) {
  revokeAccessToken(id: $id) {
    deletedId
  }
}
    `),ph=new z(`
    query Grants($id: ID!) {
  document(id: $id) {
    grants {
      ...Grant
    }
  }
}
    fragment Grant on Grant {
  id
  canView
  canDownload
  canEdit
  expiresAt
  user {
    id
    name
  }
  unit {
    id
    name
  }
  role {
    key
    name
  }
  grantedBy {
    name
  }
}`),mh=new z(`
    query ExplainAccess($documentId: ID!, $userId: ID) {
  view: explainAccess(documentId: $documentId, userId: $userId, action: VIEW) {
    ...Explanation
  }
  download: explainAccess(
    documentId: $documentId
    userId: $userId
    action: DOWNLOAD
  ) {
    ...Explanation
  }
  edit: explainAccess(documentId: $documentId, userId: $userId, action: EDIT) {
    ...Explanation
  }
  manage: explainAccess(documentId: $documentId, userId: $userId, action: MANAGE) {
    ...Explanation
  }
}
    fragment Explanation on AccessExplanation {
  allowed
  rule
  reason
}`),hh=new z(`
    mutation GrantAccess($input: GrantAccessInput!) {
  grantAccess(input: $input) {
    grant {
      id
    }
  }
}
    `),gh=new z(`
    mutation RevokeAccess($grantId: ID!) {
  revokeAccess(grantId: $grantId) {
    deletedId
  }
}
    `),_h=new z(`
    query PendingSignatures($after: String) {
  pendingSignatures(after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      createdAt
      file {
        ...ThumbnailFile
      }
      document {
        title
      }
      signingRequest {
        deadline
        requestedBy {
          name
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}`),eg=new z(`
    query OwnSignatures($signerId: ID!, $after: String) {
  signatures(filter: {signerId: $signerId}, first: 10, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      signedAt
      version {
        id
        number
        createdAt
        file {
          ...ThumbnailFile
        }
        document {
          title
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}`),tg=new z(`
    query Signing($id: ID!) {
  version(id: $id) {
    ...VersionToSign
  }
}
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment OwnSignature on Signature {
  id
  signerName
  signedAt
  signedOn
  type
  data
  hash
}
fragment VersionToSign on DocumentVersion {
  id
  number
  status
  signingStatus
  isExpired
  file {
    ...StoredFile
  }
  document {
    id
    title
    description
    deletedAt
    subject {
      id
    }
  }
  viewerSignature {
    ...OwnSignature
  }
  signingRequest {
    method
    consentText
    deadline
    requestedBy {
      name
    }
    viewerSigner {
      state
      isBlocked
      signingUrl
    }
  }
}`),ng=new z(`
    query SignatureReceipt($id: ID!) {
  node(id: $id) {
    ... on Signature {
      receipt {
        url
      }
    }
  }
}
    `),rg=new z(`
    query SignatureCertificate($id: ID!) {
  node(id: $id) {
    ... on Signature {
      certificate {
        url
      }
    }
  }
}
    `),ig=new z(`
    mutation SignDocument($input: SignDocumentInput!) {
  signDocument(input: $input) {
    signature {
      id
    }
  }
}
    `),ag=new z(`
    mutation DeclineToSign($versionId: ID!, $reason: String) {
  declineToSign(versionId: $versionId, reason: $reason) {
    version {
      id
    }
  }
}
    `),og=new z(`
    query SigningState($id: ID!) {
  version(id: $id) {
    ...SigningVersion
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}
fragment SigningVersion on DocumentVersion {
  id
  number
  status
  signingStatus
  signedAt
  revocationReason
  isExpired
  signingProgress {
    ...Progress
  }
  signingRequest {
    ...Request
    consentText
    requestedAt
    requestedBy {
      name
    }
    requireVerifiedIdentity
    signedFile {
      id
    }
    groups {
      step
      user {
        id
        name
      }
      unit {
        id
        name
      }
      role {
        key
        name
      }
    }
  }
}`),sg=new z(`
    query Signers($id: ID!, $state: SignerState, $after: String) {
  version(id: $id) {
    signingRequest {
      signers(state: $state, after: $after) {
        pageInfo {
          ...Page
        }
        nodes {
          step
          state
          isBlocked
          declineReason
          user {
            id
            name
          }
          signature {
            ...ListedSignature
          }
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ListedSignature on Signature {
  id
  signerName
  method
  type
  signedAt
  signedOn
  recordedBy {
    name
  }
  units {
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}`),cg=new z(`
    query VersionSignatures($id: ID!, $after: String) {
  signatures(filter: {versionId: $id}, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...ListedSignature
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ListedSignature on Signature {
  id
  signerName
  method
  type
  signedAt
  signedOn
  recordedBy {
    name
  }
  units {
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}`),lg=new z(`
    query VersionCertificate($id: ID!) {
  version(id: $id) {
    certificate {
      url
    }
  }
}
    `),ug=new z(`
    query SignersExport($id: ID!) {
  version(id: $id) {
    signingRequest {
      export {
        url
      }
    }
  }
}
    `),dg=new z(`
    query VerifySignature($id: ID!) {
  node(id: $id) {
    ... on Signature {
      verification {
        isValid
        problems
      }
    }
  }
}
    `),fg=new z(`
    mutation RequestSignatures($input: RequestSignaturesInput!) {
  requestSignatures(input: $input) {
    version {
      id
    }
  }
}
    `),pg=new z(`
    mutation UpdateSigners($versionId: ID!, $add: [SignersInput!]!, $remove: [SignersInput!]!) {
  updateSigners(versionId: $versionId, add: $add, remove: $remove) {
    version {
      id
    }
  }
}
    `),mg=new z(`
    mutation RemindSigners($versionId: ID!) {
  remindSigners(versionId: $versionId) {
    reminded
  }
}
    `),hg=new z(`
    mutation SetSigningDeadline($versionId: ID!, $deadline: Date) {
  setSigningDeadline(versionId: $versionId, deadline: $deadline) {
    version {
      id
    }
  }
}
    `),gg=new z(`
    mutation RecordPaperSignature($input: RecordPaperSignatureInput!) {
  recordPaperSignature(input: $input) {
    signature {
      id
    }
  }
}
    `),_g=new z(`
    mutation RevokeSigning($versionId: ID!, $reason: String!) {
  revokeSigning(versionId: $versionId, reason: $reason) {
    version {
      id
    }
  }
}
    `),e_=5e3,t_=5e3,n_=500,r_=1e3,i_=4403,a_=e=>new Promise(t=>setTimeout(t,e)),B=a(`connecting`),o_,s_=!1,c_=d({url:`${location.origin.replace(/^http/,`ws`)}/graphql`,connectionParams:()=>({authorization:`Bearer ${n.get()?.token}`}),keepAlive:1e4,retryAttempts:1/0,shouldRetry:()=>!0,retryWait(e){return a_(Math.min(500*2**e,8e3)*(.5+Math.random()))},on:{connected(e,t,n){s_=!0,B.set(`live`),n&&k()},closed(e){s_=!1,clearTimeout(o_);let{code:t}=e;t!==r_&&B.set(`disconnected`),t===i_&&k()},ping(e){e||(o_=window.setTimeout(()=>c_.terminate(),e_))},pong:()=>clearTimeout(o_)}});window.addEventListener(`offline`,()=>c_.terminate());function l_(e,t,n,r){let i=!1;function a(){i||r()}let o=c_.subscribe({query:e.toString(),variables:t},{next({data:e}){e&&n(e)},error:a,complete:a});return()=>{i=!0,o()}}function u_(e){let t={after:e},n=!1,r=!1,i;async function a(){if(n=!0,!r){for(r=!0;n;)n=!1,await k(),await a_(n_);r=!1}}let o=()=>l_(dp,t,({events:e})=>{t.after=e.cursor,a()},()=>{B.set(`disconnected`),i=window.setTimeout(c,t_)}),s=o();function c(){s=o(),s_&&B.set(`live`)}return()=>{clearTimeout(i),B.set(`connecting`),s()}}function d_(e){let{versionId:t}=e,[n,r]=y.useState();return y.useEffect(()=>l_(fp,{versionId:t},e=>r(e.signingProgress),()=>r(void 0)),[t]),n?.versionId===t?n:e}var f_=864e5,p_=1024,m_=2**20,V=()=>navigator.languages.find(e=>e.startsWith(j.get()))??j.get();function h_(e){let t=e.includes(`T`)?void 0:`UTC`;return new Date(e).toLocaleDateString(V(),{dateStyle:`medium`,timeZone:t})}var g_=e=>new Date(e).toLocaleString(V(),{dateStyle:`medium`,timeStyle:`short`}),__=e=>e.toLocaleString(V(),{maximumFractionDigits:6}),e1=e=>(Math.floor(e*10+1e-6)/1e3).toLocaleString(V(),{style:`percent`,maximumFractionDigits:1});function t1(e){let t=e<m_,n=t?`KB`:`MB`,r=t?Math.max(e/p_,.1):e/m_;return`${r.toLocaleString(V(),{maximumFractionDigits:+(r<10)})} ${n}`}var n1=e=>new Intl.RelativeTimeFormat(V(),{numeric:Math.abs(e)<2?`auto`:`always`}).format(e,`day`),r1=(e,t)=>Math.round((Date.parse(t)-Date.parse(e))/f_),i1=(e,t)=>new Date(Date.parse(e)+t*f_).toISOString().slice(0,10),a1=e=>e?new Date(`${e}T23:59:59`).toISOString():void 0,H=(...e)=>e.filter(Boolean).join(` · `),o1={LEGAL:`Legal`,ASSEMBLY:`Assembly`,FINANCIAL:`Financial`,OPERATIONAL:`Operational`,COMMUNICATION:`Communication`},s1={GENERAL:`General`,PASSPORT:`Passport`,VISA:`Visa`,POWER_OF_ATTORNEY:`Power of attorney`,MEDICAL_RECORD:`Medical record`},c1={UNSIGNED:`Unsigned`,PENDING_SIGNING:`Collecting signatures`,SIGNED:`Signed`,REVOKED:`Revoked`,EXPIRED:`Expired`},l1={DRAFT:`Draft`,ISSUED:`Issued`,SUPERSEDED:`Superseded`},u1={OCCUPANT:`Occupant`,COORDINATOR:`Coordinator`},d1={EDIT:`Edit`,VIEW:`View`,BLOCK:`Block`},f1=[`Administrator`,`Coordinator`,`Member`,`Guest`,`Dashboard`,`Documents`,`Publishing`,`Personal documents`,`Signatures`,`Evidence`,`People`,`Audit trail`,`Administration`];function p1(e){let t=f1.find(t=>t===e);return t?M(t):e}var m1=e=>Object.entries(e).map(([e,t])=>({value:e,label:M(t)})),h1=y.createContext(null);function U(){let e=y.use(h1);if(!e)throw Error(`useSession needs a signed-in user`);let t=t=>e.viewer.permissions?.find(e=>e.resource.key===t)?.level??`BLOCK`;return{...e,canView:e=>t(e)!==`BLOCK`,canEdit:e=>t(e)===`EDIT`,today:new Intl.DateTimeFormat(`sv`,{timeZone:e.organization.timeZone}).format()}}async function g1(){let e=n.get();l(`asked`),e?.tokenId&&await O(fh,{id:e.tokenId},e.token).catch(()=>null)}var _1={neutral:us,info:us,success:to,warning:nl,danger:ro};function W({tone:e=`info`,icon:t=_1[e],title:n,action:r,children:i}){return b.jsxs(`div`,{className:`banner ${e}`,role:e===`danger`?`alert`:`status`,children:[b.jsx(t,{}),b.jsxs(`div`,{className:`banner-text`,children:[n&&b.jsx(`strong`,{children:n}),i]}),r&&b.jsx(`div`,{className:`actions`,children:r})]})}function G({tone:e=`neutral`,icon:t,children:n}){return b.jsxs(`span`,{className:`badge ${e}`,children:[t&&b.jsx(t,{}),n]})}var e0=3,t0={PENDING_SIGNING:`info`,SIGNED:`success`,REVOKED:`neutral`,EXPIRED:`danger`},n0={DRAFT:`warning`,ISSUED:`success`,SUPERSEDED:`neutral`};function r0({status:e}){return e===`UNSIGNED`?null:b.jsx(G,{tone:t0[e],children:M(c1[e])})}function i0({status:e}){return b.jsx(G,{tone:n0[e],children:M(l1[e])})}function a0({expiresOn:e}){let{today:t}=U(),n=e?r1(t,e):1/0;if(n>30)return null;let r=n1(n);return b.jsx(G,{tone:n<0?`danger`:`warning`,icon:da,children:M(n<0?`Expired {when}`:`Expires {when}`,{when:r})})}function o0({deadline:e}){let{today:t}=U();if(!e)return null;let n=r1(t,e),r=h_(e);return b.jsx(G,{tone:n<0?`danger`:n<=e0?`warning`:`neutral`,icon:da,children:M(n<0?`Closed on {date}`:`Sign by {date}`,{date:r})})}var s0=e(_(),1),c0={OFFLINE:`The server could not be reached. Check your connection and try again.`,UNAUTHENTICATED:`Your session has ended. Sign in again.`,FORBIDDEN:`You are not allowed to do this.`,NOT_FOUND:`This does not exist, or you may not see it.`,INVALID_INPUT:`Something that was entered is not valid.`,CONFLICT:`This has changed in the meantime, or already exists.`,LOCKED:`This version is locked. Create a new version instead.`,INVALID_TRANSITION:`The signing status does not allow this.`,DEADLINE_PASSED:`The deadline has passed.`,CONSENT_MISSING:`Consent is needed first.`,UPLOAD_FAILED:`The file did not arrive. Try again.`,FILE_TOO_LARGE:`The file is too large.`,UNSUPPORTED_FILE_TYPE:`This type of file is not accepted here.`,LEGAL_HOLD:`The document is on legal hold.`,LIMIT_EXCEEDED:`This passes a limit of the server.`,RATE_LIMITED:`Too many attempts. Wait a little and try again.`,UNAVAILABLE:`The server is not available. Try again in a moment.`,INTERNAL:`Something went wrong on the server.`};function l0(e){if(e instanceof u)return e.message;if(!(e instanceof p))return M(`Something went wrong. Reload the page and try again.`);let t=e.message.replaceAll("`",``);return t?j.get()===`en`?t:`${M(c0[e.code])} (${t})`:M(c0[e.code])}function K({error:e,action:t}){return b.jsx(W,{tone:`danger`,action:t,children:l0(e)})}var u0={success:4e3,danger:1e4},d0=a([]),f0=0;function p0(e,t=`success`){f0+=1;let n=f0;d0.set([...d0.get(),{id:n,text:e,tone:t}].slice(-3)),setTimeout(()=>d0.set(d0.get().filter(e=>e.id!==n)),u0[t])}function m0(){return b.jsx(`div`,{className:`toasts`,"aria-live":`polite`,children:o(d0).map(({id:e,text:t,tone:n})=>b.jsxs(`p`,{className:`toast ${n}`,children:[n===`danger`?b.jsx(ro,{}):b.jsx(to,{}),t]},e))})}function q({label:e,icon:t,variant:n,iconOnly:r,isBusy:i,...a}){let o=i?ms:t;return b.jsxs(`button`,{type:`button`,className:`button ${n??(r?`ghost`:`secondary`)} ${r?`icon-only`:``}`,"aria-disabled":i||void 0,...r&&{"aria-label":e,title:e},...a,children:[o&&b.jsx(o,{className:i?`spin`:void 0}),!r&&e]})}function h0({action:e,successMessage:t,...n}){let[r,i]=y.useState(!1);return b.jsx(q,{...n,isBusy:r,onClick:async function(){if(!r){i(!0);try{await e(),t&&p0(t)}catch(e){p0(l0(e),`danger`)}finally{i(!1)}}}})}var g0=class{#e;constructor(e){this.#e=new FormData(e)}text(e){return String(this.#e.get(e)??``).trim()}optional(e){return this.text(e)||null}has(e){return this.#e.has(e)}all(e){return this.#e.getAll(e).map(String)}commaSeparated(e){return this.text(e).split(`,`).map(e=>e.trim()).filter(Boolean)}},_0=y.createContext({isBusy:!1});function J({onSubmit:e,successMessage:t,children:n}){let[r,i]=y.useState({isBusy:!1}),a=y.useRef(null);return y.useEffect(()=>{a.current?.scrollIntoView({block:`nearest`})},[r.error]),b.jsxs(`form`,{className:`stack`,onSubmit:async function(n){if(n.preventDefault(),n.stopPropagation(),r.isBusy)return;let a=n.currentTarget;i({isBusy:!0});try{await e(new g0(a)),i({isBusy:!1}),t&&p0(t)}catch(e){let t=e instanceof p?e.field:void 0,n=t?a.querySelector(`.field > [name="${CSS.escape(t)}"]`):null;n?.closest(`details`)?.setAttribute(`open`,``),n?.focus(),i({isBusy:!1,error:e,isShownAtField:n!==null})}},children:[r.error!==void 0&&!r.isShownAtField&&b.jsx(`div`,{ref:a,className:`form-error`,children:b.jsx(K,{error:r.error})}),b.jsx(_0,{value:r,children:n})]})}function Y(e){return b.jsx(q,{type:`submit`,variant:`primary`,isBusy:y.use(_0).isBusy,...e})}var ev=y.createContext(()=>void 0);function tv({children:e,...t}){let[n,r]=y.useState(!1);return b.jsxs(b.Fragment,{children:[b.jsx(q,{...t,"aria-haspopup":`dialog`,onClick:()=>r(!0)}),n&&b.jsx(ev,{value:()=>r(!1),children:e})]})}function nv({title:e,description:t,children:n}){let r=y.use(ev),i=y.useId(),a=y.useRef(null);return y.useLayoutEffect(()=>{let e=a.current;return e?.showModal(),()=>e?.close()},[]),s0.createPortal(b.jsxs(`dialog`,{ref:a,"aria-labelledby":i,onClose:function(e){e.target===a.current&&r()},children:[b.jsxs(`div`,{className:`dialog-title`,children:[b.jsx(`h2`,{id:i,children:e}),t&&b.jsx(`p`,{className:`muted`,children:t})]}),b.jsx(`div`,{className:`stack`,children:n}),b.jsx(`div`,{className:`dialog-close`,children:b.jsx(q,{iconOnly:!0,icon:ul,label:M(`Close`),onClick:r})})]}),document.body)}function rv({submitLabel:e,isDestructive:t,staysOpen:n,onSubmit:r,successMessage:i,children:a,...o}){let s=y.use(ev);return b.jsx(nv,{...o,children:b.jsxs(J,{successMessage:i,onSubmit:async function(e){await r(e),n||s()},children:[a,b.jsxs(`div`,{className:`dialog-actions`,children:[b.jsx(q,{label:M(`Cancel`),onClick:s}),b.jsx(Y,{label:e,variant:t?`danger`:`primary`})]})]})})}function iv({document:{id:e,title:t,isOnLegalHold:n,viewerCan:r},iconOnly:i,onDeleted:a}){return n||!r.includes(`MANAGE`)?null:b.jsx(tv,{icon:el,iconOnly:i,label:i?M(`Delete {name}`,{name:t}):M(`Delete`),children:b.jsx(rv,{title:M(`Delete {name}?`,{name:t}),description:M(`Its files are erased for good. The record of it and its signatures remain.`),submitLabel:M(`Delete for good`),successMessage:M(`Deleted`),isDestructive:!0,onSubmit:async function(){await O(am,{id:e}),a?.(),await k()}})})}async function av(e){let{node:t}=await O(eh,{id:e});return t&&`download`in t?t.download:null}function ov({link:e,...t}){return b.jsx(h0,{icon:ao,...t,action:async function(){let{url:t}=s(await e()),n=document.createElement(`a`);n.href=_r(t),n.download=``,n.click()}})}function sv({file:e,iconOnly:t}){if(!e.download)return null;let n=t?M(`Download {name}`,{name:e.name}):M(`Download`);return b.jsx(ov,{label:n,iconOnly:t,link:()=>av(e.id)})}var cv=6e4;function lv({file:e,uploadedAt:t=``}){return b.jsx(`span`,{className:`thumbnail`,children:e?b.jsx(uv,{file:e,uploadedAt:t},e.id):b.jsx(es,{})})}function uv({file:e,uploadedAt:t}){let n=e.contentType.startsWith(`image/`),r=n||e.contentType===`application/pdf`,i=()=>Date.now()-Date.parse(t)<cv,a=()=>!e.thumbnail&&r&&i(),{data:o}=hr({queryKey:[`thumbnail`,e.id],queryFn:async()=>{let{node:t}=await O(th,{id:e.id});return t&&`thumbnail`in t?t.thumbnail:null},enabled:a,refetchInterval:({state:e})=>!e.data&&a()?1500:!1}),[s,c]=y.useState(),[l,u]=y.useState(),d=s??(e.thumbnail??o)?.url;return!d||d===l?n?b.jsx(mo,{}):b.jsx(es,{}):b.jsx(`img`,{src:_r(d),alt:``,onLoad:()=>c(d),onError:()=>u(d)})}function dv({leading:e,title:t,href:n,detail:r,badges:i,actions:a,children:o}){return b.jsxs(`li`,{className:`row`,children:[e,b.jsxs(`div`,{className:`row-body`,children:[b.jsxs(`div`,{className:`row-text`,children:[n?b.jsx(R,{className:`row-title`,href:n,children:t}):b.jsx(`span`,{className:`row-title`,children:t}),r&&b.jsx(`span`,{className:`hint`,children:r}),o]}),b.jsxs(`div`,{className:`inline`,children:[i,a&&b.jsx(`div`,{className:`actions`,children:a})]})]})]})}function fv({name:e}){let t=(e.match(/(?<=^|\s)\p{L}/gu)??[]).slice(0,2).join(``),n=[...e].reduce((e,t)=>(e*31+(t.codePointAt(0)??0))%360,0);return b.jsx(`span`,{className:`avatar`,"aria-hidden":!0,"data-initials":t,style:{"--hue":n}})}function pv({items:e}){return b.jsx(`dl`,{className:`facts`,children:e.filter(([,e])=>e).map(([e,t])=>b.jsxs(`div`,{children:[b.jsx(`dt`,{children:e}),b.jsx(`dd`,{children:t})]},e))})}function mv({label:e,headings:t,children:n}){return b.jsx(`div`,{className:`table`,role:`group`,"aria-label":e,tabIndex:0,children:b.jsxs(`table`,{children:[b.jsx(`thead`,{children:b.jsx(`tr`,{children:t.map((e,t)=>b.jsx(`th`,{scope:`col`,children:e||b.jsx(`span`,{className:`visually-hidden`,children:M(`Actions`)})},t))})}),b.jsx(`tbody`,{children:n})]})})}function X(){return b.jsx(`div`,{className:`spinner`,role:`progressbar`,"aria-label":M(`Loading`),children:b.jsx(ms,{className:`spin`})})}function hv({query:e,children:t}){let{data:n,error:r,refetch:i}=e;return n!==void 0&&!c(r,`FORBIDDEN`)?t(n):r?b.jsx(K,{error:r,action:b.jsx(h0,{label:M(`Try again`),action:i})}):b.jsx(X,{})}function gv({query:e,empty:t,children:n}){return b.jsx(hv,{query:e,children:r=>b.jsxs(b.Fragment,{children:[r.length>0?n(r):t,e.hasNextPage&&b.jsx(`div`,{className:`more`,children:b.jsx(h0,{label:M(`Show more`),action:()=>e.fetchNextPage({throwOnError:!0})})})]})})}function _v(e){y.useEffect(()=>{document.title=`${e} · Countersign`},[e])}function Z({title:e,description:t,actions:n,back:r,children:i}){return _v(e),b.jsxs(`div`,{className:`page`,children:[b.jsxs(`div`,{children:[r&&b.jsxs(R,{className:`back`,href:r.href,children:[b.jsx(_a,{}),r.label]}),b.jsxs(`div`,{className:`heading`,children:[b.jsxs(`div`,{children:[b.jsx(`h1`,{children:e}),t&&b.jsx(`div`,{className:`inline muted`,children:t})]}),n&&b.jsx(`div`,{className:`actions`,children:n})]})]}),i]})}function ey({title:e,description:t,actions:n,isCard:r,children:i}){let a=y.useId();return b.jsxs(`section`,{className:r?`card stack`:`stack`,"aria-labelledby":a,children:[b.jsxs(`div`,{className:`heading`,children:[b.jsxs(`div`,{children:[b.jsx(`h2`,{id:a,children:e}),t&&b.jsx(`div`,{className:`inline muted`,children:t})]}),n&&b.jsx(`div`,{className:`actions`,children:n})]}),i]})}function ty(e){let t=e?.parentElement;t&&(t.scrollLeft=e.offsetLeft-(t.clientWidth-e.clientWidth)/2)}function ny({label:e,tabs:t}){let[n]=cd();return b.jsx(`nav`,{className:`tabs`,"aria-label":e,children:t.map(e=>b.jsx(R,{href:e.href,...e.href===n&&{"aria-current":`page`,ref:ty},children:e.label},e.href))})}function Q({icon:e,title:t,description:n,actions:r}){return b.jsxs(`div`,{className:`empty`,children:[b.jsx(e,{}),b.jsx(`strong`,{children:t}),n&&b.jsx(`p`,{className:`muted`,children:n}),r]})}function ry(){return b.jsx(Z,{title:M(`Not found`),children:b.jsx(Q,{icon:cc,title:M(`This does not exist, or you may not see it.`),actions:b.jsx(R,{className:`button secondary`,href:`/`,children:M(`Go to the start`)})})})}function iy(e){return A(_m,{}).data?.organization.documentTypeRules.find(t=>t.type===e)}function ay(){let{viewer:e,today:t}=U(),{data:n}=A(ih,{subjectId:e.id,by:i1(t,30)});return n?.documents.nodes.map(({supersededBy:e,currentVersion:t,...n})=>e||!t?.expiresOn?null:b.jsx(oy,{...n,expiresOn:t.expiresOn},n.id))}function oy({id:e,title:t,type:n,expiresOn:r}){let i=r1(U().today,r),a=iy(n)?.reminderNote,o={title:t,when:n1(i)};return b.jsx(W,{tone:`warning`,title:M(i<0?`{title} expired {when}`:`{title} expires {when}`,o),action:b.jsx(R,{className:`button secondary`,href:`/documents/${e}`,children:M(`Open`)}),children:b.jsxs(`span`,{className:`prose`,children:[M(`Valid through {date}.`,{date:h_(r)}),` `,a]})})}async function sy(e){let t=isSecureContext?new Uint8Array(await crypto.subtle.digest(`SHA-256`,e)):(await m(async()=>{let{sha256:e}=await import(`./sha2-BBl6gGx8.js`);return{sha256:e}},[])).sha256(e);return Array.from(t,e=>e.toString(16).padStart(2,`0`)).join(``)}function cy(e){let[t,n]=y.useState(!1),r=t=>{t.dataTransfer.types.includes(`Files`)&&(t.preventDefault(),t.stopPropagation(),n(t.type===`dragover`),t.type===`drop`&&t.dataTransfer.files.length>0&&e([...t.dataTransfer.files]))};return{"data-over":t||void 0,onDragOver:r,onDragLeave:r,onDrop:r}}function ly({upload:e,label:t,accept:n,multiple:r,withCamera:i}){let{files:a,setFiles:o,limits:s,progress:c}=e,l=e=>o(r?[...a,...e]:e.slice(0,1));function u({target:e}){e.files?.length&&l([...e.files]),e.value=``}return b.jsxs(`div`,{className:`stack tight`,children:[b.jsxs(`label`,{className:`drop`,...cy(l),children:[b.jsx(ns,{}),b.jsx(`strong`,{children:t}),b.jsxs(`span`,{className:`hint`,children:[M(`Drop here, or browse.`),` `,s&&M(`Up to {size}.`,{size:t1(s.maxBytes)})]}),b.jsx(`input`,{className:`visually-hidden`,type:`file`,accept:n??s?.contentTypes.join(),multiple:r,onChange:u})]}),i&&b.jsxs(`label`,{className:`button secondary touch-only`,children:[b.jsx(pa,{}),M(`Take a photo`),b.jsx(`input`,{className:`visually-hidden`,type:`file`,accept:`image/*`,capture:`environment`,onChange:u})]}),a.map((e,t)=>b.jsxs(`div`,{className:`chosen`,children:[b.jsx(ec,{}),b.jsxs(`span`,{className:`grow`,children:[e.name,` `,b.jsx(`span`,{className:`muted nowrap`,children:t1(e.size)}),c?.file===e&&b.jsx(`progress`,{value:c.fraction,"aria-label":M(`Uploading {name}`,{name:e.name})})]}),!c&&b.jsx(q,{iconOnly:!0,icon:ul,label:M(`Remove {name}`,{name:e.name}),onClick:()=>o(a.filter(t=>t!==e))})]},t))]})}function uy(e,t,n,r){return new Promise((i,a)=>{e.open(`PUT`,_r(t)),e.responseType=`json`,e.upload.onprogress=({loaded:e,total:t})=>r(e/t),e.onerror=()=>a(new p(`OFFLINE`)),e.onabort=()=>a(new p(`UPLOAD_FAILED`)),e.onload=()=>{e.status<300?i():a(function(e){let t=e.response?.errors?.[0];return t?p.from(t):new p(e.status===413?`FILE_TOO_LARGE`:`UPLOAD_FAILED`)}(e))},e.send(n)})}function dy(e,t=[]){let[n,r]=y.useState(t),[i,a]=y.useState(),o=y.useRef(new WeakMap),l=y.useRef(null);y.useEffect(()=>()=>l.current?.abort(),[]);async function d(t){if(e&&t.size>e.maxBytes)throw new u(M(`{name} is larger than the limit of {size}.`,{name:t.name,size:t1(e.maxBytes)}));a({file:t,fraction:0});let n=new XMLHttpRequest;l.current=n;let{createUpload:r}=await O(nh,{input:{fileName:t.name,size:t.size,encrypt:!0}}),{uploadId:i,url:c}=s(r);return await uy(n,c,t,e=>a({file:t,fraction:e})),o.current.set(t,i),i}async function f(e,t=n[0]){if(!t)throw new u(M(`Choose a file first.`));try{return await e(o.current.get(t)??await d(t))}catch(e){throw c(e,`UPLOAD_FAILED`)&&o.current.delete(t),e}finally{a(void 0)}}return{files:n,setFiles:r,limits:e,progress:i,send:f,sendIfChosen:e=>n[0]?f(e):e()}}function fy({label:e,hint:t,name:n,children:r}){let i=y.useId(),a=function(e){let{error:t}=y.use(_0);if(e&&t instanceof p)return t.field===e?t:void 0}(n),o=a?l0(a):t;return b.jsxs(`div`,{className:`field`,children:[b.jsx(`label`,{htmlFor:i,children:e}),r({id:i,name:n,"aria-invalid":a&&!0,"aria-describedby":o&&`${i}-note`}),o&&b.jsx(`p`,{id:`${i}-note`,className:a?`field-error`:`hint`,role:a&&`alert`,children:o})]})}function $({label:e,hint:t,name:n,...r}){return b.jsx(fy,{label:e,hint:t,name:n,children:e=>b.jsx(`input`,{...e,...r})})}function py({label:e,hint:t,name:n,...r}){return b.jsx(fy,{label:e,hint:t,name:n,children:e=>b.jsx(`textarea`,{rows:3,...e,...r})})}function my({options:e,emptyLabel:t,...n}){return b.jsxs(`select`,{...n,children:[t&&b.jsx(`option`,{value:``,children:t}),e.map(({value:e,label:t})=>b.jsx(`option`,{value:e,children:t},e))]})}function hy({label:e,hint:t,name:n,...r}){return b.jsx(fy,{label:e,hint:t,name:n,children:e=>b.jsx(my,{...e,...r})})}function gy({label:e,hint:t,...n}){return b.jsxs(`label`,{className:`checkbox`,children:[b.jsx(`input`,{type:`checkbox`,...n}),b.jsxs(`span`,{children:[b.jsx(`span`,{className:`prose`,children:e}),t&&b.jsx(`span`,{className:`hint`,children:t})]})]})}function _y({label:e,value:t,options:n,onChange:r}){let i=y.useId();return b.jsx(`div`,{className:`segmented`,role:`radiogroup`,"aria-label":e,children:n.map(e=>b.jsxs(`label`,{children:[b.jsx(`input`,{type:`radio`,name:i,checked:e.value===t,onChange:()=>r(e.value)}),e.label]},e.value))})}function e2(e,t){let n=y.useEffectEvent(t);y.useEffect(()=>{let t=setTimeout(()=>n(e.trim()),200);return()=>clearTimeout(t)},[e])}function t2({label:e,initial:t=``,onSearch:n}){let[r,i]=y.useState(t);return e2(r,n),b.jsxs(`div`,{className:`search`,children:[b.jsx(uc,{}),b.jsx(`input`,{type:`search`,"aria-label":e,placeholder:e,value:r,onChange:e=>i(e.target.value)})]})}var n2=({id:e,name:t})=>({kind:`user`,id:e,name:t}),r2=({id:e,name:t})=>({kind:`unit`,id:e,name:t,detail:M(`Unit`)}),i2=({key:e,name:t})=>({kind:`role`,id:e,name:p1(t),detail:M(`Role`)}),a2=()=>({kind:`everyone`,id:`everyone`,name:M(`Everyone`),detail:M(`Members and above`)});function o2({user:e,unit:t,role:n}){return e?n2(e):t?r2(t):n?i2(n):a2()}function s2({kind:e,id:t}){switch(e){case`user`:return{userId:t};case`unit`:return{unitId:t};case`role`:return{role:t};case`everyone`:return{everyone:!0}}}var c2=e=>e?[`user`,`unit`,`role`]:[`user`,`unit`];function l2(){return(A(oh,{}).data?.roles)?.map(({key:e,name:t})=>({value:e,label:p1(t)}))}function u2(e,t){let{viewer:n,canView:r}=U(),i=A(sh,{search:t||null,users:e.includes(`user`),units:e.includes(`unit`)},{enabled:r(`people`),keepPrevious:!0}).data,a=A(oh,{},{enabled:e.includes(`role`)}).data?.roles??[],o=({name:e})=>e.toLocaleLowerCase().includes(t.toLocaleLowerCase()),s=[a2(),...a.map(i2)].filter(o),c;if(r(`people`)){let e=(i?.users?.nodes??[]).filter(e=>e.isActive),t=i?.units?.nodes??[];c=[...e.map(e=>({...n2(e),detail:e.email})),...t.map(r2)]}else{let e=(n.memberships??[]).map(({unit:e})=>r2(e));c=[n2(n),...e].filter(o)}return[...s,...c].filter(({kind:t})=>e.includes(t))}var d2={user:il,unit:la,role:gc,everyone:ol};function f2({kind:e}){let t=d2[e];return b.jsx(t,{})}function p2(e){e?.scrollIntoView({block:`nearest`})}function m2({label:e,kinds:t,onPick:n}){let r=y.useId(),[i,a]=y.useState(``),[o,s]=y.useState(``),[c,l]=y.useState(!1),[u,d]=y.useState(-1);e2(i,s);let f=u2(t,o),p=c&&f.length>0;function m(e){n(e),a(``),l(!1),d(-1)}function h(e){if(e.key===`ArrowDown`||e.key===`ArrowUp`){l(!0);let t=e.key===`ArrowDown`?u+1:u-1;d(Math.max(0,Math.min(f.length-1,t)))}else if(e.key===`Enter`&&c)f[u]&&m(f[u]);else if(e.key===`Escape`&&c)l(!1);else return;e.preventDefault()}return b.jsx(fy,{label:e,hint:o&&f.length===0?M(`Nobody matches.`):void 0,children:e=>b.jsxs(`div`,{className:`picker`,children:[b.jsx(`input`,{...e,role:`combobox`,autoComplete:`off`,"aria-autocomplete":`list`,"aria-expanded":p,"aria-controls":r,"aria-activedescendant":p&&f[u]?`${r}-${u}`:void 0,placeholder:M(`Search by name`),value:i,onChange:e=>{a(e.target.value),l(!0),d(-1)},onClick:()=>l(!0),onBlur:()=>l(!1),onKeyDown:h}),p&&b.jsx(`ul`,{ref:p2,id:r,role:`listbox`,"aria-label":M(`Matches`),tabIndex:-1,onMouseDown:e=>e.preventDefault(),children:f.map((e,t)=>b.jsxs(`li`,{id:`${r}-${t}`,ref:t===u?p2:void 0,role:`option`,"aria-selected":t===u,onClick:()=>m(e),children:[b.jsx(f2,{kind:e.kind}),e.name,` `,b.jsx(`span`,{className:`hint`,children:e.detail})]},e.kind+e.id))})]})})}function h2({party:e,onRemove:t,children:n}){return b.jsxs(`div`,{className:`chosen`,children:[b.jsx(f2,{kind:e.kind}),b.jsxs(`span`,{className:`grow`,children:[e.name,` `,b.jsx(`span`,{className:`muted`,children:e.detail})]}),n,b.jsx(q,{iconOnly:!0,icon:ul,label:M(`Remove {name}`,{name:e.name}),onClick:t})]})}function g2({value:e,onChange:t,...n}){return b.jsxs(`div`,{className:`stack tight`,children:[b.jsx(m2,{...n,onPick:t}),e&&b.jsx(h2,{party:e,onRemove:()=>t(void 0)})]})}function _2({forOthers:e}){let{viewer:t,today:n}=U(),[r,i]=y.useState(`PASSPORT`),[a,o]=y.useState(),s=iy(r),c=dy(s?.fileLimits),l=a?.id??t.id,d=A(ah,{id:l}).data?.node,f=(d&&`memberships`in d?d.memberships:null)?.filter(({relation:e})=>e===`OCCUPANT`),p=r===`PASSPORT`||r===`VISA`,m=p?2:1,h=a!==void 0||!e,g=`${M(s1[r])} – ${a?.name??t.name}`;return b.jsxs(rv,{title:M(`Add a personal document`),submitLabel:M(`Upload`),successMessage:M(`Uploaded`),onSubmit:async function(t){if(e&&!a)throw new u(M(`Choose a person first.`));if(s?.consentText&&!t.has(`consent`))throw new u(M(`Tick the box to give your consent.`));let n={type:r,subjectId:l,title:t.text(`title`)||g,unitId:t.optional(`unitId`),expiresOn:t.optional(`expiresOn`),consentTextHash:s?.consentText?await sy(new TextEncoder().encode(s.consentText)):null};await c.send(e=>ti(rm,{input:{...n,uploadId:e}}))},children:[e&&b.jsx(g2,{label:M(`Whose it is`),kinds:[`user`],value:a,onChange:o}),b.jsxs(`div`,{className:`columns`,children:[b.jsx(hy,{name:`type`,label:M(`Type`),value:r,onChange:e=>i(e.target.value),options:m1(s1).filter(({value:e})=>e!==`GENERAL`)}),b.jsx($,{name:`expiresOn`,type:`date`,label:M(`Valid through`),min:n,required:r===`VISA`})]}),b.jsx(ly,{upload:c,label:M(`Choose a file`),withCamera:!0}),b.jsx($,{name:`title`,label:M(`Title (optional)`),placeholder:g}),f&&f.length>=m&&b.jsx(hy,{name:`unitId`,label:M(`Unit or stay`),emptyLabel:p?void 0:M(`None`),options:f.map(({unit:e})=>({value:e.id,label:e.name}))}),p&&f?.length===0&&h&&b.jsx(W,{tone:`warning`,children:M(`A passport or visa belongs to a unit or stay. An administrator must first add this person to one.`)}),s?.consentText&&b.jsx(`div`,{className:`consent`,children:b.jsx(gy,{name:`consent`,label:s.consentText,hint:e?M(`Tick it only if the person has agreed to these words.`):void 0},s.consentText)})]})}function e4(){let{viewer:e,canEdit:t}=U(),n=ni(rh,{subjectId:e.id},e=>e.documents);return b.jsxs(Z,{title:M(`My papers`),description:M(`Stored encrypted, and seen only by you, those who manage your stay, and whom you choose.`),actions:t(`personal_documents`)&&b.jsx(tv,{variant:`primary`,icon:ic,label:M(`Add a document`),children:b.jsx(_2,{})}),children:[b.jsx(ay,{}),b.jsx(gv,{query:n,empty:b.jsx(Q,{icon:os,title:M(`No papers yet`),description:M(`Add your passport or visa. A photo is enough.`)}),children:e=>b.jsx(`ul`,{className:`rows`,children:e.map(({currentVersion:e,...t})=>b.jsx(dv,{leading:b.jsx(lv,{file:e?.file,uploadedAt:e?.createdAt}),title:t.title,href:`/documents/${t.id}`,detail:H(M(s1[t.type]),t.unit?.name,t.erasesOn&&M(`Will be erased on {date}`,{date:h_(t.erasesOn)})),badges:b.jsxs(b.Fragment,{children:[t.registeredAt&&b.jsx(G,{tone:`success`,children:M(`Registered`)}),t.supersededBy?b.jsx(G,{children:M(`Superseded`)}):b.jsx(a0,{expiresOn:e?.expiresOn}),t.isOnLegalHold&&b.jsx(G,{tone:`warning`,children:M(`Legal hold`)})]}),actions:b.jsxs(b.Fragment,{children:[e&&b.jsx(sv,{file:e.file,iconOnly:!0}),b.jsx(iv,{document:t,iconOnly:!0})]})},t.id))})})]})}var t4=`countersign.theme`,n4=a(`system`);function r4(e){localStorage.setItem(t4,e),document.documentElement.dataset.theme=e,n4.set(e)}function i4(){return b.jsxs(`div`,{className:`preferences`,children:[b.jsx(_y,{label:M(`Language`),value:o(j),onChange:oi,options:[{value:`en`,label:`English`},{value:`es`,label:`Español`}]}),b.jsx(_y,{label:M(`Theme`),value:o(n4),onChange:r4,options:[{value:`system`,label:M(`Auto`)},{value:`light`,label:M(`Light`)},{value:`dark`,label:M(`Dark`)}]})]})}function a4({onToken:e}){let[t]=md(),n=t.get(`organization`),r=n?`?${new URLSearchParams({organization:n})}`:``,i=b.jsxs(J,{onSubmit:t=>e(t.text(`token`)),children:[b.jsx($,{name:`token`,type:`password`,label:M(`Access token`),hint:M(`An administrator can give you one.`),autoComplete:`off`,required:!0}),b.jsx(Y,{label:M(`Sign in`)})]});return b.jsx(hv,{query:A(lh,{}),children:({server:e})=>b.jsxs(b.Fragment,{children:[e.identityProviderUrl&&b.jsx(`a`,{className:`button primary`,href:e.identityProviderUrl+r,children:M(`Continue with single sign-on`)}),e.canSendMail&&b.jsx(o4,{}),e.canSendMail||e.identityProviderUrl?b.jsxs(`details`,{children:[b.jsx(`summary`,{children:M(`Use an access token`)}),i]}):i]})})}function o4(){let[e,t]=y.useState();return b.jsxs(J,{onSubmit:async function(e){t(void 0);let n=e.text(`email`),{requestSignInLink:r}=await O(uh,{email:n},``);t({email:n,minutes:Math.round(s(r).expiresIn/60)})},children:[b.jsx($,{name:`email`,type:`email`,label:M(`E-mail address`),autoComplete:`email`,required:!0}),e&&b.jsx(W,{tone:`success`,title:M(`Check your inbox`),children:M(`If {email} has an account, a link is on its way. It works once, for {minutes} minutes.`,e)}),b.jsx(Y,{label:M(`E-mail me a link`)})]})}var s4={denied:`The identity provider did not sign you in.`,no_account:`You have no account here. Ask an administrator to add you.`,unavailable:`The identity provider did not answer. Try again in a moment.`};function c4(e,t){ei.clear(),h(e,t),F(g(),{replace:!0})}async function l4(e,t){let n=new u(M(`This token is wrong, expired or revoked.`));if(!/^[!-~]+$/.test(e))throw n;await O(ch,{},e).catch(e=>{throw c(e,`UNAUTHENTICATED`)?n:e}),c4({token:e},t)}async function u4(e){let{signIn:t}=await O(dh,{code:e},``).catch(e=>{throw c(e,`UNAUTHENTICATED`,`INVALID_INPUT`,`NOT_FOUND`)?new u(M(`This link has been used or has expired. Ask for a new one.`)):e}),{secret:n,accessToken:r}=s(t);c4({token:n,tokenId:r.id},{replacesRemembered:!0})}function d4(){_v(M(`Sign in`));let e=new URLSearchParams(su(()=>location.hash.slice(1))),t=e.get(`code`),n=e.get(`token`),r=e.get(`error`),i=o(f)===`expired`;return b.jsxs(`main`,{className:`sign-in`,children:[b.jsxs(`div`,{className:`brand`,children:[b.jsx(`img`,{src:`/logo.svg`,alt:``}),`Countersign`]}),b.jsxs(`div`,{className:`card stack`,children:[b.jsxs(`div`,{children:[b.jsx(`h1`,{children:M(`Sign in`)}),b.jsx(`p`,{className:`muted`,children:M(`Read, sign and keep your community's documents.`)})]}),r&&b.jsx(W,{tone:`danger`,children:M(s4[r]??`The identity provider did not sign you in.`)}),i&&!t&&b.jsx(W,{tone:`warning`,children:M(`Your session has ended. Sign in again.`)}),b.jsx(f4,{code:t,token:n})]}),b.jsx(i4,{})]})}function f4({code:e,token:t}){if(e)return b.jsx(p4,{code:e});let n=b.jsx(a4,{onToken:e=>l4(e,{replacesRemembered:!0})});return t?b.jsx(m4,{token:t,fallback:n},t):n}function p4({code:e}){return b.jsxs(J,{onSubmit:()=>u4(e),children:[b.jsx(Y,{label:M(`Continue to Countersign`)}),b.jsx(q,{variant:`ghost`,label:M(`Sign in another way`),onClick:()=>F(`/sign-in`,{replace:!0})})]})}function m4({token:e,fallback:t}){let[n,r]=y.useState();return y.useEffect(()=>{l4(e,{replacesRemembered:!1}).catch(r)},[e]),n?b.jsxs(b.Fragment,{children:[b.jsx(K,{error:n}),t]}):b.jsx(X,{})}function h4({signatureId:e,iconOnly:t}){return b.jsxs(b.Fragment,{children:[b.jsx(ov,{icon:fo,iconOnly:t,label:M(`Certificate`),link:async function(){let{node:t}=await O(rg,{id:e});return t&&`certificate`in t?t.certificate:null}}),b.jsx(ov,{icon:oc,iconOnly:t,label:M(`Receipt`),link:async function(){let{node:t}=await O(ng,{id:e});return t&&`receipt`in t?t.receipt:null}})]})}function g4({signature:e}){let{id:t,type:n,data:r,signerName:i,signedAt:a,signedOn:o,hash:s}=e;return b.jsxs(b.Fragment,{children:[b.jsxs(`div`,{className:`receipt-title`,role:`status`,children:[b.jsx(aa,{}),b.jsx(`h2`,{children:M(`You have signed`)})]}),n===`TYPE`&&b.jsx(`p`,{className:`signature-mark`,children:r}),n===`DRAW`&&b.jsx(`img`,{className:`signature-mark`,src:`data:image/png;base64,${r}`,alt:M(`Your signature`)}),b.jsx(pv,{items:[[M(`Signer`),i],[M(`Recorded`),g_(a)],[M(`Signed on paper`),o&&h_(o)],[M(`Signature hash`),b.jsx(`code`,{children:s},`hash`)]]}),b.jsx(`div`,{className:`actions fill`,children:b.jsx(h4,{signatureId:t})}),b.jsx(`p`,{className:`hint`,children:M(`The certificate is a sealed PDF. The receipt proves your signature even without this server.`)}),b.jsx(R,{href:`/inbox`,children:M(`See what else waits for you`)})]})}function _4(){let{viewer:e,canView:t}=U(),n=ni(_h,{},e=>e.pendingSignatures),r=ni(eg,{signerId:e.id},e=>e.signatures);return b.jsxs(Z,{title:M(`To sign`),description:M(`Hello, {name}.`,{name:e.name}),children:[t(`personal_documents`)&&b.jsx(ay,{}),b.jsx(ey,{title:M(`Waiting for you`),children:b.jsx(gv,{query:n,empty:b.jsx(Q,{icon:ha,title:M(`Nothing waits for your signature`),description:M(`New requests appear here as they arrive.`)}),children:e=>b.jsx(`ul`,{className:`rows`,children:e.map(({id:e,file:t,createdAt:n,document:r,signingRequest:i})=>b.jsx(dv,{leading:b.jsx(lv,{file:t,uploadedAt:n}),title:r.title,href:`/sign/${e}`,detail:i?M(`Requested by {name}`,i.requestedBy):void 0,badges:b.jsxs(b.Fragment,{children:[b.jsx(o0,{deadline:i?.deadline}),b.jsx(`span`,{className:`button primary`,"aria-hidden":!0,children:M(`Read and sign`)})]})},e))})})}),b.jsx(ey,{title:M(`Signed by you`),children:b.jsx(gv,{query:r,empty:b.jsx(`p`,{className:`muted`,children:M(`What you sign stays here, with its receipt.`)}),children:e=>b.jsx(`ul`,{className:`rows`,children:e.map(({id:e,signedAt:t,version:n})=>b.jsx(dv,{leading:b.jsx(lv,{file:n?.file,uploadedAt:n?.createdAt}),title:n?.document.title??M(`A document that you can no longer see`),href:n?`/sign/${n.id}`:void 0,detail:H(n&&M(`Version {number}`,{number:n.number}),g_(t)),actions:b.jsx(h4,{signatureId:e})},e))})})})]})}var e3=.5,t3=3;function n3({zoom:e,onZoom:t}){return b.jsxs(b.Fragment,{children:[b.jsx(q,{iconOnly:!0,icon:ml,label:M(`Zoom out`),disabled:e<=1,onClick:()=>t(e-e3)}),b.jsx(q,{iconOnly:!0,icon:fl,label:M(`Zoom in`),disabled:e>=t3,onClick:()=>t(e+e3)})]})}var r3=y.lazy(()=>m(()=>import(`./PdfPages-DTiAy_s7.js`),__vite__mapDeps([0,1]))),i3=2**20;function a3({contentType:e,size:t}){return e===`application/pdf`?`pdf`:/^image\/(jpeg|png|webp)/.test(e)?`image`:/^text\/(plain|csv)/.test(e)&&t<=i3?`text`:null}async function o3(e,t,n){let{url:r}=s(await av(e)),i=await fetch(_r(r),{signal:n}).catch(()=>{throw new p(`OFFLINE`)});if(!i.ok)throw new p(i.status===404?`NOT_FOUND`:`UNAVAILABLE`);let a=new Uint8Array(await i.arrayBuffer());if(await sy(a)!==t)throw new u(M(`The file that arrived does not match its checksum, so it is not shown.`));return a}function s3({file:e}){let[t,n]=y.useState(1),r=e.download&&a3(e),i=e.pageCount!==null&&si(e.pageCount,`{count} page`,`{count} pages`);return b.jsxs(`section`,{className:`viewer`,"aria-label":M(`File`),children:[b.jsxs(`div`,{className:`viewer-bar`,children:[b.jsxs(`div`,{className:`grow`,children:[b.jsx(`strong`,{children:e.name}),b.jsx(`span`,{className:`hint`,children:H(i,t1(e.size))})]}),r&&r!==`text`&&b.jsx(n3,{zoom:t,onZoom:n}),b.jsx(sv,{file:e,iconOnly:!0})]}),b.jsx(`div`,{className:`viewer-scroll`,role:`group`,"aria-label":e.name,tabIndex:0,children:b.jsx(`div`,{className:`viewer-pages`,style:{width:`${t*100}%`},children:r?b.jsx(c3,{file:e},e.id):b.jsx(u3,{file:e})})})]})}function c3({file:e}){let{id:t,checksum:n}=e,[r,i]=y.useState({}),[a,o]=y.useState(0),[s,c]=y.useState(!1),l=y.useCallback(()=>c(!0),[]);y.useEffect(()=>{let e=new AbortController;return o3(t,n,e.signal).then(e=>i({bytes:e}),e=>i({error:e})),()=>e.abort()},[t,n,a]);let{bytes:u,error:d}=r;return d?b.jsx(K,{error:d,action:b.jsx(q,{label:M(`Try again`),onClick:()=>o(a+1)})}):s?b.jsx(u3,{file:e}):u?a3(e)===`text`?b.jsx(`pre`,{className:`viewer-page`,children:new TextDecoder().decode(u)}):a3(e)===`image`?b.jsx(l3,{bytes:u,name:e.name,onUnreadable:l}):b.jsx(y.Suspense,{fallback:b.jsx(X,{}),children:b.jsx(r3,{bytes:u,onUnreadable:l})}):b.jsx(X,{})}function l3({bytes:e,name:t,onUnreadable:n}){let r=y.useCallback(t=>{let n=URL.createObjectURL(new Blob([e]));return t.src=n,()=>URL.revokeObjectURL(n)},[e]);return b.jsx(`img`,{className:`viewer-page`,ref:r,alt:t,onError:n})}function u3({file:e}){return e.download?b.jsx(Q,{icon:es,title:M(`This file cannot be shown here`),description:M(`Download it to read it.`),actions:b.jsx(sv,{file:e})}):b.jsx(Q,{icon:go,title:M(`You may see this record, but not its file.`)})}function d3(){let e=y.useRef(null),[t,n]=y.useState(!1);return y.useEffect(()=>{let t=new IntersectionObserver(e=>n(!e.at(-1)?.isIntersecting),{rootMargin:`1000% 0px -100px`});return e.current&&t.observe(e.current),()=>t.disconnect()},[]),b.jsxs(b.Fragment,{children:[b.jsx(`h2`,{ref:e,tabIndex:-1,children:M(`Your signature`)}),t&&b.jsx(`div`,{className:`shortcut`,children:b.jsx(q,{variant:`primary`,icon:ra,label:M(`Continue to sign`),onClick:function(){e.current?.focus({preventScroll:!0}),e.current?.scrollIntoView()}})})]})}var f3=class{x;y;pressure;time;constructor(e,t,n,r){if(isNaN(e)||isNaN(t))throw Error(`Point is invalid: (${e}, ${t})`);this.x=+e,this.y=+t,this.pressure=n||0,this.time=r||Date.now()}distanceTo(e){return Math.sqrt((this.x-e.x)**2+(this.y-e.y)**2)}equals(e){return this.x===e.x&&this.y===e.y&&this.pressure===e.pressure&&this.time===e.time}velocityFrom(e){return this.time===e.time?0:this.distanceTo(e)/(this.time-e.time)}},p3=class e{static fromPoints(t,n){let r=this.calculateControlPoints(t[0],t[1],t[2]).c2,i=this.calculateControlPoints(t[1],t[2],t[3]).c1;return new e(t[1],r,i,t[2],n.start,n.end)}static calculateControlPoints(e,t,n){let r=e.x-t.x,i=e.y-t.y,a=t.x-n.x,o=t.y-n.y,s={x:(e.x+t.x)/2,y:(e.y+t.y)/2},c={x:(t.x+n.x)/2,y:(t.y+n.y)/2},l=Math.sqrt(r*r+i*i),u=Math.sqrt(a*a+o*o),d=s.x-c.x,f=s.y-c.y,p=l+u==0?0:u/(l+u),m={x:c.x+d*p,y:c.y+f*p},h=t.x-m.x,g=t.y-m.y;return{c1:new f3(s.x+h,s.y+g),c2:new f3(c.x+h,c.y+g)}}startPoint;control2;control1;endPoint;startWidth;endWidth;constructor(e,t,n,r,i,a){this.startPoint=e,this.control2=t,this.control1=n,this.endPoint=r,this.startWidth=i,this.endWidth=a}length(){let e=0,t,n;for(let r=0;r<=10;r+=1){let i=r/10,a=this.point(i,this.startPoint.x,this.control1.x,this.control2.x,this.endPoint.x),o=this.point(i,this.startPoint.y,this.control1.y,this.control2.y,this.endPoint.y);if(r>0){let r=a-t,i=o-n;e+=Math.sqrt(r*r+i*i)}t=a,n=o}return e}point(e,t,n,r,i){return t*(1-e)*(1-e)*(1-e)+3*n*(1-e)*(1-e)*e+3*r*(1-e)*e*e+i*e*e*e}},m3=class{_et;constructor(){try{let e=typeof window<`u`&&window.EventTarget?window.EventTarget:EventTarget;this._et=new e}catch{this._et=document}}addEventListener(e,t,n){this._et.addEventListener(e,t,n)}dispatchEvent(e){return this._et.dispatchEvent(e)}removeEventListener(e,t,n){this._et.removeEventListener(e,t,n)}};function h3(e,t=250){let n=0,r=null,i,a,o,s=()=>{n=Date.now(),r=null,i=e.apply(a,o),r||(a=null,o=[])};return function(...c){let l=Date.now(),u=t-(l-n);return a=this,o=c,u<=0||u>t?(r&&=(clearTimeout(r),null),n=l,i=e.apply(a,o),r||(a=null,o=[])):r||=window.setTimeout(s,u),i}}var g3=class e extends m3{dotSize;minWidth;maxWidth;penColor;minDistance;velocityFilterWeight;compositeOperation;backgroundColor;throttle;canvasContextOptions;canvas;_ctx;_drawingStroke=!1;_isEmpty=!0;_dataUrl;_dataUrlOptions;_lastPoints=[];_data=[];_lastVelocity=0;_lastWidth=0;_strokeMoveUpdate;_strokePointerId;constructor(t,n={}){super(),this.canvas=t,this.velocityFilterWeight=n.velocityFilterWeight??.7,this.minWidth=n.minWidth||.5,this.maxWidth=n.maxWidth||2.5,this.throttle=n.throttle??16,this.minDistance=n.minDistance??5,this.dotSize=n.dotSize||0,this.penColor=n.penColor||`black`,this.backgroundColor=n.backgroundColor||`rgba(0,0,0,0)`,this.compositeOperation=n.compositeOperation||`source-over`,this.canvasContextOptions=n.canvasContextOptions??{},this._strokeMoveUpdate=this.throttle?h3(e.prototype._strokeUpdate,this.throttle):e.prototype._strokeUpdate,this._handleMouseDown=this._handleMouseDown.bind(this),this._handleMouseMove=this._handleMouseMove.bind(this),this._handleMouseUp=this._handleMouseUp.bind(this),this._handleTouchStart=this._handleTouchStart.bind(this),this._handleTouchMove=this._handleTouchMove.bind(this),this._handleTouchEnd=this._handleTouchEnd.bind(this),this._handlePointerDown=this._handlePointerDown.bind(this),this._handlePointerMove=this._handlePointerMove.bind(this),this._handlePointerUp=this._handlePointerUp.bind(this),this._handlePointerCancel=this._handlePointerCancel.bind(this),this._handleTouchCancel=this._handleTouchCancel.bind(this),this._ctx=t.getContext(`2d`,this.canvasContextOptions),this.clear(),this.on()}clear(){let{_ctx:e,canvas:t}=this;e.fillStyle=this.backgroundColor,e.clearRect(0,0,t.width,t.height),e.fillRect(0,0,t.width,t.height),this._data=[],this._reset(this._getPointGroupOptions()),this._isEmpty=!0,this._dataUrl=void 0,this._dataUrlOptions=void 0,this._drawingStroke||(this._strokePointerId=void 0)}redraw(){let e=this._data,t=this._dataUrl,n=this._dataUrlOptions;if(this.clear(),!t){this.fromData(e,{clear:!1});return}let r=this.fromDataURL(t,n),i=this._data=this._data.concat(e),a=()=>{this._data===i&&this._drawPointGroups(e)};r.then(a,a)}_drawPointGroups(e){this._fromData(e,this._drawCurve.bind(this),this._drawDot.bind(this),this._drawLine.bind(this))}fromDataURL(e,t={}){return new Promise((n,r)=>{let i=new Image,a=t.ratio||Math.max(window.devicePixelRatio||1,1),o=t.width||this.canvas.width/a,s=t.height||this.canvas.height/a,c=t.xOffset||0,l=t.yOffset||0;this._reset(this._getPointGroupOptions()),i.onload=()=>{this._ctx.drawImage(i,c,l,o,s),n()},i.onerror=e=>{r(e)},i.crossOrigin=`anonymous`,i.src=e,this._isEmpty=!1,this._dataUrl=e,this._dataUrlOptions={...t}})}toDataURL(e=`image/png`,t){return e===`image/svg+xml`?(typeof t!=`object`&&(t=void 0),`data:image/svg+xml;base64,${btoa(this.toSVG(t))}`):(typeof t!=`number`&&(t=void 0),this.canvas.toDataURL(e,t))}on(){this.canvas.style.touchAction=`none`,this.canvas.style.msTouchAction=`none`,this.canvas.style.userSelect=`none`,this.canvas.style.webkitUserSelect=`none`;let e=/Macintosh/.test(navigator.userAgent)&&`ontouchstart`in document;window.PointerEvent&&!e?this._handlePointerEvents():(this._handleMouseEvents(),`ontouchstart`in window&&this._handleTouchEvents())}off(){this.canvas.style.touchAction=`auto`,this.canvas.style.msTouchAction=`auto`,this.canvas.style.userSelect=`auto`,this.canvas.style.webkitUserSelect=`auto`,this.canvas.removeEventListener(`pointerdown`,this._handlePointerDown),this.canvas.removeEventListener(`mousedown`,this._handleMouseDown),this.canvas.removeEventListener(`touchstart`,this._handleTouchStart),this._removeMoveUpEventListeners()}_getListenerFunctions(){let e=window.document===this.canvas.ownerDocument?window:this.canvas.ownerDocument.defaultView??this.canvas.ownerDocument;return{addEventListener:e.addEventListener.bind(e),removeEventListener:e.removeEventListener.bind(e)}}_removeMoveUpEventListeners(){let{removeEventListener:e}=this._getListenerFunctions();e(`pointermove`,this._handlePointerMove),e(`pointerup`,this._handlePointerUp),e(`pointercancel`,this._handlePointerCancel),e(`mousemove`,this._handleMouseMove),e(`mouseup`,this._handleMouseUp),e(`touchmove`,this._handleTouchMove),e(`touchend`,this._handleTouchEnd),e(`touchcancel`,this._handleTouchCancel)}isEmpty(){return this._isEmpty}fromData(e,{clear:t=!0}={}){t&&this.clear(),this._drawPointGroups(e),this._data=this._data.concat(e)}toData(){return this._data}_isLeftButtonPressed(e,t){return t?e.buttons===1:(e.buttons&1)==1}_pointerEventToSignatureEvent(e){return{event:e,type:e.type,x:e.clientX,y:e.clientY,pressure:`pressure`in e?e.pressure:0}}_touchEventToSignatureEvent(e){let t=e.changedTouches[0];return{event:e,type:e.type,x:t.clientX,y:t.clientY,pressure:t.force}}_handleMouseDown(e){this._isLeftButtonPressed(e,!0)&&!this._drawingStroke&&this._strokeBegin(this._pointerEventToSignatureEvent(e))}_handleMouseMove(e){!this._isLeftButtonPressed(e,!0)||!this._drawingStroke?this._strokeEnd(this._pointerEventToSignatureEvent(e),!1):this._strokeMoveUpdate(this._pointerEventToSignatureEvent(e))}_handleMouseUp(e){this._isLeftButtonPressed(e)||this._strokeEnd(this._pointerEventToSignatureEvent(e))}_handleTouchStart(e){e.targetTouches.length!==1||this._drawingStroke||(e.cancelable&&e.preventDefault(),this._strokeBegin(this._touchEventToSignatureEvent(e)))}_handleTouchMove(e){e.targetTouches.length===1&&(e.cancelable&&e.preventDefault(),this._drawingStroke?this._strokeMoveUpdate(this._touchEventToSignatureEvent(e)):this._strokeEnd(this._touchEventToSignatureEvent(e),!1))}_handleTouchEnd(e){e.targetTouches.length===0&&(e.cancelable&&e.preventDefault(),this._strokeEnd(this._touchEventToSignatureEvent(e)))}_handlePointerCancel(e){this._allowPointerId(e)&&(e.preventDefault(),this._strokeEnd(this._pointerEventToSignatureEvent(e),!1))}_handleTouchCancel(e){e.cancelable&&e.preventDefault(),this._strokeEnd(this._touchEventToSignatureEvent(e),!1)}_getPointerId(e){return e.persistentDeviceId||e.pointerId}_allowPointerId(e,t=!1){return this._strokePointerId===void 0?t:this._getPointerId(e)===this._strokePointerId}_handlePointerDown(e){!this._drawingStroke&&this._isLeftButtonPressed(e)&&this._allowPointerId(e,!0)&&(this._strokePointerId=this._getPointerId(e),e.preventDefault(),this._strokeBegin(this._pointerEventToSignatureEvent(e)),this._drawingStroke||(this._strokePointerId=void 0))}_handlePointerMove(e){this._allowPointerId(e)&&(!this._isLeftButtonPressed(e,!0)||!this._drawingStroke?this._strokeEnd(this._pointerEventToSignatureEvent(e),!1):(e.preventDefault(),this._strokeMoveUpdate(this._pointerEventToSignatureEvent(e))))}_handlePointerUp(e){!this._isLeftButtonPressed(e)&&this._allowPointerId(e)&&(e.preventDefault(),this._strokeEnd(this._pointerEventToSignatureEvent(e)))}_getPointGroupOptions(e){return{penColor:e&&`penColor`in e?e.penColor:this.penColor,dotSize:e&&`dotSize`in e?e.dotSize:this.dotSize,minWidth:e&&`minWidth`in e?e.minWidth:this.minWidth,maxWidth:e&&`maxWidth`in e?e.maxWidth:this.maxWidth,velocityFilterWeight:e&&`velocityFilterWeight`in e?e.velocityFilterWeight:this.velocityFilterWeight,compositeOperation:e&&`compositeOperation`in e?e.compositeOperation:this.compositeOperation}}_strokeBegin(e){if(!this.dispatchEvent(new CustomEvent(`beginStroke`,{detail:e,cancelable:!0})))return;let{addEventListener:t}=this._getListenerFunctions();switch(e.event.type){case`mousedown`:t(`mousemove`,this._handleMouseMove,{passive:!1}),t(`mouseup`,this._handleMouseUp,{passive:!1});break;case`touchstart`:t(`touchmove`,this._handleTouchMove,{passive:!1}),t(`touchend`,this._handleTouchEnd,{passive:!1}),t(`touchcancel`,this._handleTouchCancel,{passive:!1});break;case`pointerdown`:t(`pointermove`,this._handlePointerMove,{passive:!1}),t(`pointerup`,this._handlePointerUp,{passive:!1}),t(`pointercancel`,this._handlePointerCancel,{passive:!1})}this._drawingStroke=!0;let n=this._getPointGroupOptions(),r={...n,points:[]};this._data.push(r),this._reset(n),this._strokeUpdate(e)}_strokeUpdate(e){if(!this._drawingStroke)return;if(this._data.length===0){this._strokeBegin(e);return}this.dispatchEvent(new CustomEvent(`beforeUpdateStroke`,{detail:e}));let t=this._createPoint(e.x,e.y,e.pressure),n=this._data[this._data.length-1],r=n.points,i=r.length>0&&r[r.length-1],a=i?t.distanceTo(i)<=this.minDistance:!1,o=this._getPointGroupOptions(n);if(!i||!(i&&a)){let e=this._addPoint(t,o);i?e&&this._drawCurve(e,o):this._drawDot(t,o),r.push({time:t.time,x:t.x,y:t.y,pressure:t.pressure})}this.dispatchEvent(new CustomEvent(`afterUpdateStroke`,{detail:e}))}_strokeEnd(e,t=!0){this._removeMoveUpEventListeners(),this._drawingStroke&&(t&&this._strokeUpdate(e),this._drawingStroke=!1,this._strokePointerId=void 0,this.dispatchEvent(new CustomEvent(`endStroke`,{detail:e})))}_handlePointerEvents(){this._drawingStroke=!1,this._strokePointerId=void 0,this.canvas.addEventListener(`pointerdown`,this._handlePointerDown,{passive:!1})}_handleMouseEvents(){this._drawingStroke=!1,this.canvas.addEventListener(`mousedown`,this._handleMouseDown,{passive:!1})}_handleTouchEvents(){this.canvas.addEventListener(`touchstart`,this._handleTouchStart,{passive:!1})}_reset(e){this._lastPoints=[],this._lastVelocity=0,this._lastWidth=(e.minWidth+e.maxWidth)/2,this._ctx.fillStyle=e.penColor,this._ctx.globalCompositeOperation=e.compositeOperation}_createPoint(e,t,n){let r=this.canvas.getBoundingClientRect();return new f3(e-r.left,t-r.top,n,new Date().getTime())}_addPoint(e,t){let{_lastPoints:n}=this;if(n.push(e),n.length>2){n.length===3&&n.unshift(n[0]);let e=this._calculateCurveWidths(n[1],n[2],t),r=p3.fromPoints(n,e);return n.shift(),r}return null}_calculateCurveWidths(e,t,n){let r=n.velocityFilterWeight*t.velocityFrom(e)+(1-n.velocityFilterWeight)*this._lastVelocity,i=this._strokeWidth(r,n),a={end:i,start:this._lastWidth};return this._lastVelocity=r,this._lastWidth=i,a}_strokeWidth(e,t){return Math.max(t.maxWidth/(e+1),t.minWidth)}_drawCurveSegment(e,t,n){let r=this._ctx;r.moveTo(e,t),r.arc(e,t,n,0,2*Math.PI,!1),this._isEmpty=!1}_drawCurve(e,t){let n=this._ctx,r=e.endWidth-e.startWidth,i=Math.ceil(e.length())*2;n.beginPath(),n.fillStyle=t.penColor;for(let n=0;n<i;n+=1){let a=n/i,o=a*a,s=o*a,c=1-a,l=c*c,u=l*c,d=u*e.startPoint.x;d+=3*l*a*e.control1.x,d+=3*c*o*e.control2.x,d+=s*e.endPoint.x;let f=u*e.startPoint.y;f+=3*l*a*e.control1.y,f+=3*c*o*e.control2.y,f+=s*e.endPoint.y;let p=Math.min(e.startWidth+s*r,t.maxWidth);this._drawCurveSegment(d,f,p)}n.closePath(),n.fill()}_getDotSize(e){return e.dotSize>0?e.dotSize:(e.minWidth+e.maxWidth)/2}_drawDot(e,t){let n=this._ctx,r=this._getDotSize(t);n.beginPath(),this._drawCurveSegment(e.x,e.y,r),n.closePath(),n.fillStyle=t.penColor,n.fill()}_drawLine(e,t,n){let r=this._ctx;r.save(),r.beginPath(),r.moveTo(e.x,e.y),r.lineTo(t.x,t.y),r.lineWidth=this._getDotSize(n)*2,r.lineCap=`round`,r.strokeStyle=n.penColor,r.stroke(),r.restore(),this._isEmpty=!1}_fromData(e,t,n,r){for(let i of e){let{points:e}=i,a=this._getPointGroupOptions(i);if(e.length>2)for(let n=0;n<e.length;n+=1){let r=e[n],i=new f3(r.x,r.y,r.pressure,r.time);n===0&&this._reset(a);let o=this._addPoint(i,a);o&&t(o,a)}else e.length===2?(this._reset(a),r(e[0],e[1],a)):(this._reset(a),n(e[0],a))}}toSVG({includeBackgroundColor:e=!1,includeDataUrl:t=!1}={}){let n=this._data,r=Math.max(window.devicePixelRatio||1,1),i=this.canvas.width/r,a=this.canvas.height/r,o=document.createElementNS(`http://www.w3.org/2000/svg`,`svg`);if(o.setAttribute(`xmlns`,`http://www.w3.org/2000/svg`),o.setAttribute(`xmlns:xlink`,`http://www.w3.org/1999/xlink`),o.setAttribute(`viewBox`,`0 0 ${i} ${a}`),o.setAttribute(`width`,i.toString()),o.setAttribute(`height`,a.toString()),e&&this.backgroundColor){let e=document.createElement(`rect`);e.setAttribute(`width`,`100%`),e.setAttribute(`height`,`100%`),e.setAttribute(`fill`,this.backgroundColor),o.appendChild(e)}if(t&&this._dataUrl){let e=this._dataUrlOptions?.ratio||Math.max(window.devicePixelRatio||1,1),t=this._dataUrlOptions?.width||this.canvas.width/e,n=this._dataUrlOptions?.height||this.canvas.height/e,r=this._dataUrlOptions?.xOffset||0,i=this._dataUrlOptions?.yOffset||0,a=document.createElement(`image`);a.setAttribute(`x`,r.toString()),a.setAttribute(`y`,i.toString()),a.setAttribute(`width`,t.toString()),a.setAttribute(`height`,n.toString()),a.setAttribute(`preserveAspectRatio`,`none`),a.setAttribute(`href`,this._dataUrl),o.appendChild(a)}return this._fromData(n,(e,{penColor:t})=>{let n=document.createElement(`path`);if(!isNaN(e.control1.x)&&!isNaN(e.control1.y)&&!isNaN(e.control2.x)&&!isNaN(e.control2.y)){let r=`M ${e.startPoint.x.toFixed(3)},${e.startPoint.y.toFixed(3)} C ${e.control1.x.toFixed(3)},${e.control1.y.toFixed(3)} ${e.control2.x.toFixed(3)},${e.control2.y.toFixed(3)} ${e.endPoint.x.toFixed(3)},${e.endPoint.y.toFixed(3)}`;n.setAttribute(`d`,r),n.setAttribute(`stroke-width`,(e.endWidth*2.25).toFixed(3)),n.setAttribute(`stroke`,t),n.setAttribute(`fill`,`none`),n.setAttribute(`stroke-linecap`,`round`),o.appendChild(n)}},(e,{penColor:t,dotSize:n,minWidth:r,maxWidth:i})=>{let a=document.createElement(`circle`),s=n>0?n:(r+i)/2;a.setAttribute(`r`,s.toString()),a.setAttribute(`cx`,e.x.toString()),a.setAttribute(`cy`,e.y.toString()),a.setAttribute(`fill`,t),o.appendChild(a)},(e,t,n)=>{let r=document.createElement(`line`);r.setAttribute(`x1`,e.x.toString()),r.setAttribute(`y1`,e.y.toString()),r.setAttribute(`x2`,t.x.toString()),r.setAttribute(`y2`,t.y.toString()),r.setAttribute(`stroke`,n.penColor),r.setAttribute(`stroke-width`,(this._getDotSize(n)*2).toString()),r.setAttribute(`stroke-linecap`,`round`),o.appendChild(r)}),o.outerHTML}},_3=2;function e6({onChange:e}){let t=y.useRef(null),n=y.useRef(null);return y.useEffect(()=>{let r=t.current;if(!r)return;let i=new g3(r,{penColor:`#16205c`});n.current=i;let a=()=>e(i.isEmpty()?void 0:i.toDataURL().split(`,`)[1]);i.addEventListener(`endStroke`,a);let o=new ResizeObserver(()=>{let e=i.toData();r.width=r.offsetWidth*_3,r.height=r.offsetHeight*_3,r.getContext(`2d`)?.scale(_3,_3),i.fromData(e),a()});return o.observe(r),()=>{o.disconnect(),i.off()}},[e]),b.jsxs(`div`,{className:`drawing-pad`,children:[b.jsx(`canvas`,{ref:t,role:`img`,"aria-label":M(`Draw your signature here`)}),b.jsxs(`div`,{className:`heading`,children:[b.jsx(`span`,{className:`hint`,children:M(`Use your finger, a pen or the mouse.`)}),b.jsx(q,{iconOnly:!0,icon:so,label:M(`Clear the drawing`),onClick:function(){n.current?.clear(),e(void 0)}})]})]})}var t6=`consent`;function n6({version:e}){let{viewer:t}=U(),[n,r]=y.useState(`CLICK`),[i,a]=y.useState(t.name),[o,s]=y.useState(),c=e.signingRequest?.consentText??M(`I confirm that this document is mine and is correct.`);return b.jsxs(J,{onSubmit:async function(t){if(!t.has(t6))throw new u(M(`Tick the box to give your consent.`));if(n===`DRAW`&&!o)throw new u(M(`Draw your signature first.`));let r={CLICK:void 0,TYPE:i,DRAW:o};await ti(ig,{input:{versionId:e.id,checksum:e.file.checksum,consentText:c,consentCheckboxId:t6,type:n,data:r[n],device:{screenResolution:`${screen.width}x${screen.height}`}}})},children:[b.jsx(`div`,{className:`consent`,children:b.jsx(gy,{id:t6,name:t6,label:c},c)}),b.jsx(_y,{label:M(`How to sign`),value:n,onChange:function(e){r(e),s(void 0)},options:[{value:`CLICK`,label:M(`Click`)},{value:`TYPE`,label:M(`Type it`)},{value:`DRAW`,label:M(`Draw`)}]}),n===`TYPE`&&b.jsx($,{name:`data`,className:`signature-mark`,label:M(`Your full name`),autoComplete:`name`,value:i,onChange:e=>a(e.target.value),required:!0}),n===`DRAW`&&b.jsx(e6,{onChange:s}),b.jsx(Y,{icon:nc,label:M(`Sign as {name}`,{name:t.name})}),b.jsx(`p`,{className:`hint`,children:M(`The time, your network address and your browser are recorded with the signature.`)})]})}function r6({versionId:e}){return b.jsx(tv,{variant:`ghost`,label:M(`Decline to sign`),children:b.jsx(rv,{title:M(`Decline to sign`),description:M(`Those who manage the document will see your answer. You can still sign later.`),submitLabel:M(`Decline`),isDestructive:!0,onSubmit:t=>ti(ag,{versionId:e,reason:t.optional(`reason`)}),children:b.jsx(py,{name:`reason`,label:M(`Reason (optional)`)})})})}function i6({versionId:e}){return b.jsx(hv,{query:A(tg,{id:e}),children:({version:e})=>e?b.jsx(a6,{version:e}):b.jsx(ry,{})})}function a6({version:e}){let{document:t,signingRequest:n,viewerSignature:r}=e;return b.jsx(Z,{title:t.title,back:{href:`/inbox`,label:M(`To sign`)},description:b.jsxs(b.Fragment,{children:[H(M(`Version {number}`,{number:e.number}),n&&M(`Requested by {name}`,n.requestedBy)),!r&&b.jsx(o0,{deadline:n?.deadline})]}),children:b.jsxs(`div`,{className:`split`,children:[t.deletedAt?b.jsx(W,{children:M(`The files of this document have been erased.`)}):b.jsx(s3,{file:e.file}),b.jsx(`div`,{className:`card stack`,children:r?b.jsx(g4,{signature:r}):b.jsx(s6,{version:e})})]})})}function o6(e){let{status:t,signingStatus:n,isExpired:r,document:i,signingRequest:a}=e,{viewer:o,today:s,canEdit:c}=U(),l=a?.viewerSigner,u=i.deletedAt||n===`REVOKED`||r,d=a?!!l:i.subject?.id===o.id;return t===`SUPERSEDED`?`A newer version has replaced this one.`:t===`DRAFT`||u?`This version cannot be signed.`:d?!c(`signatures`)||l?.isBlocked?`Your account is not allowed to sign. Ask an administrator.`:a?.deadline&&a.deadline<s?`The deadline has passed.`:l?.state===`WAITING`?`Others sign before you. This page will change when it is your turn.`:a?.method===`MANUAL_PAPER`?`This document is signed on paper. Ask its sender for the sheet.`:null:`You are not asked to sign this version.`}function s6({version:e}){let t=o6(e),n=e.signingRequest;if(t)return b.jsx(W,{children:M(t)});let r=n?.viewerSigner?.state===`DECLINED`;return b.jsxs(b.Fragment,{children:[b.jsx(d3,{}),r&&b.jsx(W,{tone:`warning`,children:M(`You declined to sign. You can still change your mind.`)}),n?.method===`EXTERNAL_PROVIDER`?b.jsx(c6,{url:n.viewerSigner?.signingUrl}):b.jsx(n6,{version:e}),n?.method===`IN_APP`&&!r&&b.jsx(r6,{versionId:e.id})]})}function c6({url:e}){return!e||!/^https?:/.test(e)?b.jsx(W,{children:M(`The signing provider has not sent your link yet.`)}):b.jsxs(`a`,{className:`button primary`,href:e,target:`_blank`,rel:`noreferrer`,children:[b.jsx(lo,{}),M(`Sign with the provider`)]})}var l6=class extends y.Component{state={};static getDerivedStateFromError(e){return{error:e}}componentDidUpdate(e){this.state.error&&e.resetKey!==this.props.resetKey&&this.setState({error:void 0})}render(){return this.state.error?b.jsx(K,{error:this.state.error,action:b.jsx(q,{label:M(`Reload`),onClick:()=>location.reload()})}):this.props.children}};function u6(){let{canView:e}=U(),t=e(`documents`)||e(`personal_documents`),n=e(`people`)||e(`admin`)||e(`audit`);return[e(`dashboard`)&&{href:`/dashboard`,label:M(`Dashboard`),icon:fs},e(`signatures`)&&{href:`/inbox`,label:M(`To sign`),icon:cs},t&&{href:`/documents`,label:M(`Documents`),icon:is},e(`personal_documents`)&&{href:`/my-documents`,label:M(`My papers`),icon:os},n&&{href:`/admin`,label:M(`Admin`),icon:fc}].filter(e=>e!==!1)}function d6({children:e}){let{organization:t,canView:n}=U(),[r]=cd(),i=u6(),a=y.useRef(null),s=o(B)===`disconnected`;return y.useEffect(()=>{scrollTo(0,0),document.activeElement===document.body&&a.current?.focus({preventScroll:!0})},[r]),b.jsxs(`div`,{className:`shell`,children:[b.jsxs(`header`,{className:`sidebar`,children:[b.jsx(`a`,{className:`skip button primary`,href:`#main`,children:M(`Skip to the content`)}),b.jsxs(R,{className:`brand`,href:`/`,children:[b.jsx(`img`,{src:`/logo.svg`,alt:``}),b.jsxs(`span`,{children:[`Countersign`,b.jsx(`span`,{className:`hint`,children:t.name})]})]}),b.jsxs(`nav`,{"aria-label":M(`Main`),children:[i.map(({href:e,label:t,icon:n})=>b.jsxs(R,{href:e,"aria-current":r.replace(`/sign/`,`/inbox/`).startsWith(e)?`page`:void 0,children:[b.jsx(n,{}),t]},e)),n(`admin`)&&b.jsxs(`a`,{className:`wide-only`,href:`/graphiql`,children:[b.jsx(sa,{}),`GraphiQL`]})]}),b.jsx(f6,{})]}),b.jsxs(`main`,{id:`main`,ref:a,tabIndex:-1,children:[s&&b.jsx(`div`,{className:`offline-notice`,children:b.jsx(W,{tone:`warning`,icon:cl,title:M(`Disconnected`),children:M(`What you see may be out of date. It will catch up when the connection is back.`)})}),b.jsx(l6,{resetKey:r,children:b.jsx(y.Suspense,{fallback:b.jsx(X,{}),children:e})})]})]})}function f6(){let{viewer:e,organization:t}=U(),[n,r]=y.useState(!1),i=e.role&&p1(e.role.name);return b.jsxs(b.Fragment,{children:[b.jsxs(`button`,{className:`account`,"aria-label":M(`Account: {name}`,{name:e.name}),onClick:()=>r(!0),children:[b.jsx(fv,{name:e.name}),b.jsxs(`span`,{className:`wide-only`,children:[e.name,b.jsx(`span`,{className:`hint`,children:i})]})]}),n&&b.jsx(ev,{value:()=>r(!1),children:b.jsxs(nv,{title:e.name,description:H(e.email,i,t.name),children:[b.jsx(i4,{}),b.jsx(h0,{icon:gs,label:M(`Sign out`),action:g1})]})})]})}var p6=y.lazy(()=>m(()=>import(`./DashboardPage-AQIPwAPB.js`),__vite__mapDeps([2,1,3,4]))),m6=y.lazy(()=>m(()=>import(`./DocumentsPage-CcK1pUxB.js`),__vite__mapDeps([5,1,6]))),h6=y.lazy(()=>m(()=>import(`./DocumentPage-CC-Rf4jy.js`),__vite__mapDeps([7,8,1,4,6]))),g6=y.lazy(()=>m(()=>import(`./AdminPage-Bvd3CrNJ.js`),__vite__mapDeps([9,1,8,3]))),_6=e=>/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(e);function eb(){return o(j),b.jsxs(b.Fragment,{children:[b.jsx(tb,{}),b.jsx(m0,{})]})}function tb(){let e=o(n)?.token,[t]=cd();return t===`/sign-in`?b.jsx(d4,{}):e?b.jsx(rb,{},e):b.jsx(nb,{})}function nb(){return y.useEffect(()=>{ei.clear(),f.get()!==`asked`&&location.pathname!==`/`&&i(location.pathname+location.search),F(`/sign-in`,{replace:!0})},[]),null}function rb(){let e=A(ch,{}),{data:t,isFetched:n}=hr({queryKey:[`cursor`],queryFn:async()=>(await O(up,{})).eventCursor,staleTime:`static`,refetchInterval:({state:e})=>e.error&&!c(e.error,`FORBIDDEN`)?5e3:!1});return y.useEffect(()=>{if(t!==void 0)return u_(t)},[t]),b.jsx(hv,{query:e,children:e=>b.jsx(h1,{value:e,children:b.jsx(d6,{children:n?b.jsx(ib,{}):b.jsx(X,{})})})})}function ib(){let e=u6(),t=t=>e.some(e=>e.href===t);return b.jsxs(gd,{children:[b.jsx(L,{path:`/`,children:e[0]?b.jsx(_d,{to:e[0].href,replace:!0}):b.jsx(ab,{})}),t(`/dashboard`)&&b.jsx(L,{path:`/dashboard`,children:b.jsx(p6,{})}),t(`/inbox`)&&b.jsx(L,{path:`/inbox`,children:b.jsx(_4,{})}),t(`/my-documents`)&&b.jsx(L,{path:`/my-documents`,children:b.jsx(e4,{})}),t(`/documents`)&&b.jsx(L,{path:`/documents`,children:b.jsx(m6,{})}),t(`/admin`)&&b.jsx(L,{path:`/admin/:tab?`,children:({tab:e})=>b.jsx(g6,{tab:e})}),b.jsx(L,{path:`/sign/:id`,children:({id:e})=>_6(e)?b.jsx(i6,{versionId:e},e):b.jsx(ry,{})}),b.jsx(L,{path:`/documents/:id/:tab?`,children:({id:e,tab:t})=>_6(e)?b.jsx(h6,{id:e,tab:t},e):b.jsx(ry,{})}),b.jsx(L,{children:b.jsx(ry,{})})]})}function ab(){return b.jsx(Z,{title:M(`Welcome`),children:b.jsx(Q,{icon:mc,title:M(`Your account has no access yet`),description:M(`Ask an administrator to give you a role.`)})})}r4(function(){let e=localStorage.getItem(t4);return e===`light`||e===`dark`?e:`system`}()),ai((localStorage.getItem(ri)??navigator.languages.find(e=>/^e[ns]\b/.test(e)))?.startsWith(`es`)?`es`:`en`).finally(()=>gr.createRoot(s(document.getElementById(`root`))).render(b.jsx(ae,{client:ei,children:b.jsx(eb,{})})));export{r0 as $,j as $n,gm as $t,X as A,dg as An,sp as At,ev as B,ol as Bn,_p as Bt,Q as C,im as Cn,pm as Ct,ny as D,pg as Dn,cf as Dt,ey as E,ap as En,rp as Et,lv as F,R as Fn,tm as Ft,Y as G,os as Gn,hf as Gt,tv as H,cc as Hn,hh as Ht,ov as I,_d as In,em as It,p0 as J,lo as Jn,ef as Jt,h0 as K,is as Kn,dm as Kt,sv as L,md as Ln,mp as Lt,pv as M,cg as Mn,cp as Mt,dv as N,nm as Nn,np as Nt,gv as O,lf as On,of as Ot,mv as P,tp as Pn,um as Pt,a0 as Q,P as Qn,fg as Qt,av as R,F as Rn,pp as Rt,iy as S,mm as Sn,d_ as St,Z as T,ip as Tn,rm as Tt,rv as U,ic as Un,ph as Ut,nv as V,el as Vn,mh as Vt,J as W,nc as Wn,ep as Wt,l0 as X,da as Xn,gg as Xt,K as Y,to as Yn,af as Yt,o0 as Z,la as Zn,mg as Zt,py as _,gp as _n,e1 as _t,h2 as a,op as an,ni as ar,d1 as at,ly as b,nf as bn,H as bt,s2 as c,df as cn,c1 as ct,l2 as d,ff as dn,l1 as dt,lp as en,si as er,i0 as et,gy as f,hg as fn,i1 as ft,hy as g,og as gn,__ as gt,my as h,ug as hn,h_ as ht,f2 as i,_m as in,A as ir,o1 as it,fv as j,lg as jn,hm as jt,hv as k,sf as kn,cm as kt,c2 as l,om as ln,p1 as lt,t2 as m,sg as mn,a1 as mt,h4 as n,_g as nn,ti as nr,W as nt,m2 as o,sm as on,O as or,m1 as ot,fy as p,_f as pn,r1 as pt,q,fo as qn,rf as qt,_2 as r,fh as rn,k as rr,U as rt,g2 as s,uf as sn,u1 as st,s3 as t,gh as tn,M as tr,G as tt,o2 as u,pf as un,s1 as ut,$ as v,gf as vn,t1 as vt,ry as w,lm as wn,mf as wt,cy as x,tf as xn,B as xt,dy as y,hp as yn,g_ as yt,iv as z,ul as zn,fm as zt};