/**
 */
package org.marey.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.marey.model.Crossing;
import org.marey.model.CrossingMove;
import org.marey.model.MareyPackage;
import org.marey.model.Station;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Crossing</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.impl.CrossingImpl#getMove <em>Move</em>}</li>
 *   <li>{@link org.marey.model.impl.CrossingImpl#getNeighbour <em>Neighbour</em>}</li>
 *   <li>{@link org.marey.model.impl.CrossingImpl#getOtherMove <em>Other Move</em>}</li>
 *   <li>{@link org.marey.model.impl.CrossingImpl#getOtherNeighbour <em>Other Neighbour</em>}</li>
 *   <li>{@link org.marey.model.impl.CrossingImpl#getGap <em>Gap</em>}</li>
 * </ul>
 *
 * @generated
 */
public class CrossingImpl extends MinimalEObjectImpl.Container implements Crossing {
	/**
	 * The default value of the '{@link #getMove() <em>Move</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMove()
	 * @generated
	 * @ordered
	 */
	protected static final CrossingMove MOVE_EDEFAULT = CrossingMove.ARRIVAL;

	/**
	 * The cached value of the '{@link #getMove() <em>Move</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMove()
	 * @generated
	 * @ordered
	 */
	protected CrossingMove move = MOVE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getNeighbour() <em>Neighbour</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNeighbour()
	 * @generated
	 * @ordered
	 */
	protected Station neighbour;

	/**
	 * The default value of the '{@link #getOtherMove() <em>Other Move</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOtherMove()
	 * @generated
	 * @ordered
	 */
	protected static final CrossingMove OTHER_MOVE_EDEFAULT = CrossingMove.ARRIVAL;

	/**
	 * The cached value of the '{@link #getOtherMove() <em>Other Move</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOtherMove()
	 * @generated
	 * @ordered
	 */
	protected CrossingMove otherMove = OTHER_MOVE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getOtherNeighbour() <em>Other Neighbour</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOtherNeighbour()
	 * @generated
	 * @ordered
	 */
	protected Station otherNeighbour;

	/**
	 * The default value of the '{@link #getGap() <em>Gap</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGap()
	 * @generated
	 * @ordered
	 */
	protected static final int GAP_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getGap() <em>Gap</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGap()
	 * @generated
	 * @ordered
	 */
	protected int gap = GAP_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CrossingImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MareyPackage.Literals.CROSSING;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CrossingMove getMove() {
		return move;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMove(CrossingMove newMove) {
		CrossingMove oldMove = move;
		move = newMove == null ? MOVE_EDEFAULT : newMove;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.CROSSING__MOVE, oldMove, move));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Station getNeighbour() {
		return neighbour;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNeighbour(Station newNeighbour) {
		Station oldNeighbour = neighbour;
		neighbour = newNeighbour;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.CROSSING__NEIGHBOUR, oldNeighbour, neighbour));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CrossingMove getOtherMove() {
		return otherMove;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOtherMove(CrossingMove newOtherMove) {
		CrossingMove oldOtherMove = otherMove;
		otherMove = newOtherMove == null ? OTHER_MOVE_EDEFAULT : newOtherMove;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.CROSSING__OTHER_MOVE, oldOtherMove, otherMove));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Station getOtherNeighbour() {
		return otherNeighbour;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOtherNeighbour(Station newOtherNeighbour) {
		Station oldOtherNeighbour = otherNeighbour;
		otherNeighbour = newOtherNeighbour;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.CROSSING__OTHER_NEIGHBOUR, oldOtherNeighbour, otherNeighbour));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getGap() {
		return gap;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGap(int newGap) {
		int oldGap = gap;
		gap = newGap;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.CROSSING__GAP, oldGap, gap));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case MareyPackage.CROSSING__MOVE:
				return getMove();
			case MareyPackage.CROSSING__NEIGHBOUR:
				return getNeighbour();
			case MareyPackage.CROSSING__OTHER_MOVE:
				return getOtherMove();
			case MareyPackage.CROSSING__OTHER_NEIGHBOUR:
				return getOtherNeighbour();
			case MareyPackage.CROSSING__GAP:
				return getGap();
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
			case MareyPackage.CROSSING__MOVE:
				setMove((CrossingMove)newValue);
				return;
			case MareyPackage.CROSSING__NEIGHBOUR:
				setNeighbour((Station)newValue);
				return;
			case MareyPackage.CROSSING__OTHER_MOVE:
				setOtherMove((CrossingMove)newValue);
				return;
			case MareyPackage.CROSSING__OTHER_NEIGHBOUR:
				setOtherNeighbour((Station)newValue);
				return;
			case MareyPackage.CROSSING__GAP:
				setGap((Integer)newValue);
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
			case MareyPackage.CROSSING__MOVE:
				setMove(MOVE_EDEFAULT);
				return;
			case MareyPackage.CROSSING__NEIGHBOUR:
				setNeighbour((Station)null);
				return;
			case MareyPackage.CROSSING__OTHER_MOVE:
				setOtherMove(OTHER_MOVE_EDEFAULT);
				return;
			case MareyPackage.CROSSING__OTHER_NEIGHBOUR:
				setOtherNeighbour((Station)null);
				return;
			case MareyPackage.CROSSING__GAP:
				setGap(GAP_EDEFAULT);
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
			case MareyPackage.CROSSING__MOVE:
				return move != MOVE_EDEFAULT;
			case MareyPackage.CROSSING__NEIGHBOUR:
				return neighbour != null;
			case MareyPackage.CROSSING__OTHER_MOVE:
				return otherMove != OTHER_MOVE_EDEFAULT;
			case MareyPackage.CROSSING__OTHER_NEIGHBOUR:
				return otherNeighbour != null;
			case MareyPackage.CROSSING__GAP:
				return gap != GAP_EDEFAULT;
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
		result.append(" (move: ");
		result.append(move);
		result.append(", otherMove: ");
		result.append(otherMove);
		result.append(", gap: ");
		result.append(gap);
		result.append(')');
		return result.toString();
	}

} //CrossingImpl
