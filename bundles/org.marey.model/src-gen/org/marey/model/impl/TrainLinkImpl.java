/**
 */
package org.marey.model.impl;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.marey.model.LinkEnd;
import org.marey.model.LinkKind;
import org.marey.model.MareyPackage;
import org.marey.model.TrainLink;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Train Link</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.impl.TrainLinkImpl#getKind <em>Kind</em>}</li>
 *   <li>{@link org.marey.model.impl.TrainLinkImpl#getMin <em>Min</em>}</li>
 *   <li>{@link org.marey.model.impl.TrainLinkImpl#getMax <em>Max</em>}</li>
 *   <li>{@link org.marey.model.impl.TrainLinkImpl#isRepeated <em>Repeated</em>}</li>
 *   <li>{@link org.marey.model.impl.TrainLinkImpl#getFrom <em>From</em>}</li>
 *   <li>{@link org.marey.model.impl.TrainLinkImpl#getTo <em>To</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TrainLinkImpl extends MinimalEObjectImpl.Container implements TrainLink {
	/**
	 * The default value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected static final LinkKind KIND_EDEFAULT = LinkKind.TURN;

	/**
	 * The cached value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected LinkKind kind = KIND_EDEFAULT;

	/**
	 * The default value of the '{@link #getMin() <em>Min</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMin()
	 * @generated
	 * @ordered
	 */
	protected static final int MIN_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getMin() <em>Min</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMin()
	 * @generated
	 * @ordered
	 */
	protected int min = MIN_EDEFAULT;

	/**
	 * The default value of the '{@link #getMax() <em>Max</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMax()
	 * @generated
	 * @ordered
	 */
	protected static final Integer MAX_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMax() <em>Max</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMax()
	 * @generated
	 * @ordered
	 */
	protected Integer max = MAX_EDEFAULT;

	/**
	 * The default value of the '{@link #isRepeated() <em>Repeated</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isRepeated()
	 * @generated
	 * @ordered
	 */
	protected static final boolean REPEATED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isRepeated() <em>Repeated</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isRepeated()
	 * @generated
	 * @ordered
	 */
	protected boolean repeated = REPEATED_EDEFAULT;

	/**
	 * The cached value of the '{@link #getFrom() <em>From</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrom()
	 * @generated
	 * @ordered
	 */
	protected LinkEnd from;

	/**
	 * The cached value of the '{@link #getTo() <em>To</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTo()
	 * @generated
	 * @ordered
	 */
	protected LinkEnd to;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TrainLinkImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MareyPackage.Literals.TRAIN_LINK;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LinkKind getKind() {
		return kind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKind(LinkKind newKind) {
		LinkKind oldKind = kind;
		kind = newKind == null ? KIND_EDEFAULT : newKind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TRAIN_LINK__KIND, oldKind, kind));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getMin() {
		return min;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMin(int newMin) {
		int oldMin = min;
		min = newMin;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TRAIN_LINK__MIN, oldMin, min));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getMax() {
		return max;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMax(Integer newMax) {
		Integer oldMax = max;
		max = newMax;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TRAIN_LINK__MAX, oldMax, max));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isRepeated() {
		return repeated;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRepeated(boolean newRepeated) {
		boolean oldRepeated = repeated;
		repeated = newRepeated;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TRAIN_LINK__REPEATED, oldRepeated, repeated));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LinkEnd getFrom() {
		return from;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetFrom(LinkEnd newFrom, NotificationChain msgs) {
		LinkEnd oldFrom = from;
		from = newFrom;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, MareyPackage.TRAIN_LINK__FROM, oldFrom, newFrom);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFrom(LinkEnd newFrom) {
		if (newFrom != from) {
			NotificationChain msgs = null;
			if (from != null)
				msgs = ((InternalEObject)from).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - MareyPackage.TRAIN_LINK__FROM, null, msgs);
			if (newFrom != null)
				msgs = ((InternalEObject)newFrom).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - MareyPackage.TRAIN_LINK__FROM, null, msgs);
			msgs = basicSetFrom(newFrom, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TRAIN_LINK__FROM, newFrom, newFrom));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LinkEnd getTo() {
		return to;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetTo(LinkEnd newTo, NotificationChain msgs) {
		LinkEnd oldTo = to;
		to = newTo;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, MareyPackage.TRAIN_LINK__TO, oldTo, newTo);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTo(LinkEnd newTo) {
		if (newTo != to) {
			NotificationChain msgs = null;
			if (to != null)
				msgs = ((InternalEObject)to).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - MareyPackage.TRAIN_LINK__TO, null, msgs);
			if (newTo != null)
				msgs = ((InternalEObject)newTo).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - MareyPackage.TRAIN_LINK__TO, null, msgs);
			msgs = basicSetTo(newTo, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TRAIN_LINK__TO, newTo, newTo));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case MareyPackage.TRAIN_LINK__FROM:
				return basicSetFrom(null, msgs);
			case MareyPackage.TRAIN_LINK__TO:
				return basicSetTo(null, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case MareyPackage.TRAIN_LINK__KIND:
				return getKind();
			case MareyPackage.TRAIN_LINK__MIN:
				return getMin();
			case MareyPackage.TRAIN_LINK__MAX:
				return getMax();
			case MareyPackage.TRAIN_LINK__REPEATED:
				return isRepeated();
			case MareyPackage.TRAIN_LINK__FROM:
				return getFrom();
			case MareyPackage.TRAIN_LINK__TO:
				return getTo();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case MareyPackage.TRAIN_LINK__KIND:
				setKind((LinkKind)newValue);
				return;
			case MareyPackage.TRAIN_LINK__MIN:
				setMin((Integer)newValue);
				return;
			case MareyPackage.TRAIN_LINK__MAX:
				setMax((Integer)newValue);
				return;
			case MareyPackage.TRAIN_LINK__REPEATED:
				setRepeated((Boolean)newValue);
				return;
			case MareyPackage.TRAIN_LINK__FROM:
				setFrom((LinkEnd)newValue);
				return;
			case MareyPackage.TRAIN_LINK__TO:
				setTo((LinkEnd)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case MareyPackage.TRAIN_LINK__KIND:
				setKind(KIND_EDEFAULT);
				return;
			case MareyPackage.TRAIN_LINK__MIN:
				setMin(MIN_EDEFAULT);
				return;
			case MareyPackage.TRAIN_LINK__MAX:
				setMax(MAX_EDEFAULT);
				return;
			case MareyPackage.TRAIN_LINK__REPEATED:
				setRepeated(REPEATED_EDEFAULT);
				return;
			case MareyPackage.TRAIN_LINK__FROM:
				setFrom((LinkEnd)null);
				return;
			case MareyPackage.TRAIN_LINK__TO:
				setTo((LinkEnd)null);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case MareyPackage.TRAIN_LINK__KIND:
				return kind != KIND_EDEFAULT;
			case MareyPackage.TRAIN_LINK__MIN:
				return min != MIN_EDEFAULT;
			case MareyPackage.TRAIN_LINK__MAX:
				return MAX_EDEFAULT == null ? max != null : !MAX_EDEFAULT.equals(max);
			case MareyPackage.TRAIN_LINK__REPEATED:
				return repeated != REPEATED_EDEFAULT;
			case MareyPackage.TRAIN_LINK__FROM:
				return from != null;
			case MareyPackage.TRAIN_LINK__TO:
				return to != null;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (kind: ");
		result.append(kind);
		result.append(", min: ");
		result.append(min);
		result.append(", max: ");
		result.append(max);
		result.append(", repeated: ");
		result.append(repeated);
		result.append(')');
		return result.toString();
	}

} //TrainLinkImpl
